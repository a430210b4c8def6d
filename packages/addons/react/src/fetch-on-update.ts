import { type ComponentType, createElement, type FunctionComponent } from 'react'
import { useRequest } from './hooks'
import { getPropValues, withDisplayName } from './props'
import type { RequestState } from './runner'

/**
 * Calls `load` on mount, and again when the props change at one of the paths. Its signal aborts at
 * the next call and on unmount. The component gets what it resolves as the state in `fetched`.
 *
 * @example
 * fetchOnUpdate(({ user }: Props, signal) => api.json(`/users/${user.id}/posts`, { signal }), 'user.id')(Posts)
 */
export const fetchOnUpdate =
  <Props extends object, Data>(
    load: (props: Props, signal: AbortSignal) => Data | Promise<Data>,
    ...paths: string[]
  ) =>
  (Component: ComponentType<Props & { fetched: RequestState<Data> }>): FunctionComponent<Props> =>
    withDisplayName('fetchOnUpdate', Component, (props: Props) => {
      const keys = getPropValues(props, paths)
      const fetched = useRequest<Data>((signal) => load(props, signal), { keys })
      return createElement(Component, { ...props, fetched })
    })
