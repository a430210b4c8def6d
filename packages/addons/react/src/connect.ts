import type { ClientOptions } from '@hoplet/client'
import { type ComponentType, createElement, type FunctionComponent, useMemo, useRef } from 'react'
import { findBearer, readToken } from './bearer'
import { useEager, useLazy, type useRequest } from './hooks'
import { getRequestKey } from './keys'
import { containsValue, getPropValues, withDisplayName } from './props'
import { type RequestSettings, resolveRequest } from './request'
import type { RequestState } from './runner'

/** A client's options, with the settings of the hooks. */
export interface ConnectedRequest extends ClientOptions, RequestSettings {
  /** Paths into the props, such as `user.id`. The request is made again only when one of these changes. */
  keys?: readonly string[] | null | undefined
}

type RequestInput = ConnectedRequest | string | URL
type Entry = RequestInput | false | null | undefined | ((...args: never[]) => RequestInput)

/** The props that `connect` gives: a state for each request, and for each lazy one a function that has its state. */
export type ConnectedProps<Requests> = {
  [Name in keyof Requests]: Requests[Name] extends (...args: infer Args) => unknown
    ? RequestState & ((...args: Args) => Promise<RequestState>)
    : ReturnType<typeof useRequest<unknown>>
}

/**
 * Takes two evaluations of the entry, because only comparing them shows which objects are created
 * inline.
 */
function useEagerEntry(entryPair: Entry[], props: object, settings: RequestSettings) {
  const [request, repeated] = entryPair.map((entry) => {
    if (!entry || typeof entry === 'function') return undefined
    const request = resolveRequest(entry, settings)
    return { ...request, keys: request.keys && getPropValues(props, request.keys as string[]) }
  })
  return useEager(
    request,
    request && { ...getRequestKey(repeated ?? request), text: getRequestKey(request).text },
  )
}

/**
 * An entry may have side effects, so it is not called to detect a change of user. The props that
 * identified the user are checked instead.
 */
function useLazyEntry(entry: Entry, props: object, settings: RequestSettings, isClass: boolean) {
  const user = useRef({ count: 0, identityProps: [] as unknown[] })
  const count =
    user.current.count +
    Number(user.current.identityProps.some((value) => !containsValue(props, value)))
  function createRequest(...args: never[]) {
    const requestInput = (entry as (...args: never[]) => RequestInput)(...args)
    const { client, bearerToken, auth } = Object(requestInput)
    const bearer = findBearer(Object(requestInput), client)
    const identityProps = [client, bearerToken, auth, bearer].filter(
      (value) => value && containsValue(props, value),
    )
    user.current = { count, identityProps }
    if (typeof bearer === 'function')
      void readToken(bearer).then(
        (token) => token && containsValue(props, token) && identityProps.push(token),
      )
    return requestInput
  }
  const [run, state] = useLazy(createRequest, settings, typeof entry === 'function' && count)
  // A class compares props by identity, but a changing function as an effect's dependency would
  // loop forever.
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new state is to give a class a new function
  const prop = useMemo(() => run.bind(undefined), [run, isClass && state])
  return [Object.assign(prop, state), state] as const
}

/** What `memo` returns. */
type Memo = { type: ComponentType; compare?: ((previous: object, next: object) => boolean) | null }
type Versioned = { lazyVersion?: object }

/**
 * `memo` cannot see a change of the state on a function, so this copy also compares `lazyVersion`.
 */
const createVersionedMemo = ({ type, compare, ...rest }: Memo) => ({
  ...rest,
  type: withDisplayName('memo', type, ({ lazyVersion, ...props }: Versioned) =>
    createElement(type, props),
  ),
  compare:
    compare && ((a: Versioned, b: Versioned) => a.lazyVersion === b.lazyVersion && compare(a, b)),
})

/**
 * Gives a component named requests as props. Options are fetched immediately, and a function is lazy.
 * Return the same names on each render, with `null` for a request that must wait.
 *
 * For a function component a lazy prop keeps its identity, so pass its state fields, and not the
 * function, to a memoized child. It resets when a `bearerToken`, `client` or `auth` from the props
 * changes. From React 19, `ref` is forwarded.
 *
 * @example
 * connect(({ id }: { id: number }) => ({
 *   user: { url: `/users/${id}` },
 *   rename: (name: string) => ({ method: 'PATCH', url: `/users/${id}`, json: { name }, reset: 2000 }),
 * }))(Profile)
 */
export const connect =
  <Props extends object, Requests extends Record<string, Entry>>(
    mapPropsToRequests: (props: Props) => Requests,
    settings: RequestSettings = {},
  ) =>
  (Component: ComponentType<Props & ConnectedProps<Requests>>): FunctionComponent<Props> => {
    const memo =
      typeof Component === 'object' && 'compare' in Component ? (Component as Memo) : undefined
    const isClass = Boolean((memo?.type ?? Component).prototype?.isReactComponent)
    const Inner = (memo ? createVersionedMemo(memo) : Component) as ComponentType
    function Connected({ props, entries }: { props: Props; entries: Requests }) {
      const [repeated, innerProps, lazyStates] = [
        mapPropsToRequests(props),
        { ...props },
        [] as RequestState[],
      ]
      // biome-ignore-start lint/correctness: the names are this component's key, so its hooks stay the same
      for (const [name, entry] of Object.entries(entries)) {
        const eager = useEagerEntry([entry, repeated[name]], props, settings)
        const [lazy, state] = useLazyEntry(entry, props, settings, isClass)
        Object.assign(innerProps, { [name]: typeof entry === 'function' ? lazy : eager })
        lazyStates.push(state)
      }
      const version = useMemo(() => ({ lazyVersion: {} }), lazyStates)
      // biome-ignore-end lint/correctness: as above
      return createElement(Inner, memo ? { ...innerProps, ...version } : innerProps)
    }
    return withDisplayName('connect', Component, (props: Props) => {
      const entries = mapPropsToRequests(props)
      return createElement(Connected, { key: Object.keys(entries).join(), props, entries })
    })
  }
