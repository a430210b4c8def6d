// Helpers for the higher-order components.

import type { ComponentType, FunctionComponent } from 'react'

/** The values in `props` at paths such as `user.id` or `items[0]`. */
export const getPropValues = (props: object, paths: readonly string[]): unknown[] =>
  paths.map((path) =>
    (path.match(/[^.[\]]+/g) ?? []).reduce<unknown>((value, name) => Object(value)[name], props),
  )

/** Whether a value is a prop, or a field of one. */
export const containsValue = (props: object, value: unknown): boolean =>
  Object.values(props).some((prop) => prop === value || Object.values(Object(prop)).includes(value))

/** Sets the `displayName` of a wrapper component, for React's developer tools. */
export const withDisplayName = <Props>(
  name: string,
  inner: Pick<ComponentType, 'displayName'> & { name: string },
  outer: FunctionComponent<Props>,
): FunctionComponent<Props> =>
  Object.assign(outer, { displayName: `${name}(${inner.displayName ?? inner.name})` })
