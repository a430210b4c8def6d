import type { ClientOptions } from '@hoplet/client'
import * as React from 'react'
import { getRequestKey, type RequestKey } from './keys'
import type { KeyedSettings, RequestSettings, RequestSource, ResolvedRequest } from './request'
import { resolveRequest } from './request'
import { IDLE, type RequestState, useRunner } from './runner'

/** Sends the request whenever the key changes. */
export function useEager<Data>(
  request: ResolvedRequest<Data> | undefined,
  requestedKey: RequestKey | undefined,
) {
  const createRequest = () => request as ResolvedRequest<Data>
  const { key, state, run, stop } = useRunner(false, {
    requestedKey,
    createRequest,
    onData: request?.onData,
  })
  React.useEffect(() => {
    if (key) void run()
    return stop
  }, [key, run, stop])
  return React.useMemo(
    () => ({ ...IDLE, isFetching: Boolean(key), ...state, refetch: run }),
    [key, state, run],
  )
}

/** Sends a request on demand. Its state resets to idle for another client, token or `owner`. */
export function useLazy<Data, Args extends unknown[]>(
  createRequest: (...args: Args) => RequestSource<Data>,
  settings: RequestSettings<Data>,
  owner?: unknown,
) {
  const { state, run, stop } = useRunner(true, {
    requestedKey: getRequestKey({ ...settings, source: {}, keys: [owner] }),
    createRequest: (...args: Args) => resolveRequest(createRequest(...args), settings),
    onData: settings.onData,
  })
  // A write continues while an Activity hides its component, which cleans up all effects except
  // insertion effects.
  React.useInsertionEffect(() => stop, [stop])
  const canBeHidden = React.useRef(false)
  React.useEffect(() => {
    // StrictMode's simulated unmount runs before this microtask.
    queueMicrotask(() => Object.assign(canBeHidden, { current: 'Activity' in React }))
    return () => void (canBeHidden.current || stop())
  }, [stop])
  return [run, state ?? IDLE] as [typeof run, RequestState<Data>]
}

/**
 * Makes a request on mount, and again when its options change, or its `keys` if it has any. With
 * `null` or `false` it waits. `refetch` repeats it, and keeps the old data until new data arrives.
 *
 * A change aborts the previous request and clears the data. Overlapping refetches all continue. An
 * instance is compared by its defaults, and a `bearer` function by its token, so a new function is
 * called after each render. An identity that the component creates on each render is no change, but
 * one from its parent is, so memoize that.
 *
 * @example
 * const { data, error, isFetching } = useRequest<User>({ url: `/users/${id}` })
 */
export function useRequest<Data = unknown>(
  source:
    | RequestSource<Data>
    | (ClientOptions<Data> & KeyedSettings<Data>)
    | false
    | null
    | undefined,
  settings: KeyedSettings<Data> = {},
): RequestState<Data> & { refetch(): Promise<RequestState<Data>> } {
  const request = source ? resolveRequest(source, settings) : undefined
  return useEager(request, request && getRequestKey(request))
}

/**
 * Returns a function that makes a request, and that request's state. The function resolves the
 * request's final state, and never rejects. Overlapping calls all continue, and the state is that
 * of the last.
 *
 * @example
 * const [save, { isFetching }] = useLazyRequest((name: string) => ({ method: 'POST', url: '/users', json: { name } }))
 */
export function useLazyRequest<Data = unknown, Args extends unknown[] = []>(
  createRequest: (...args: Args) => string | URL | (RequestSource<Data> & RequestSettings<Data>),
  settings: RequestSettings<Data> = {},
): [run: (...args: Args) => Promise<RequestState<Data>>, state: RequestState<Data>] {
  return useLazy(createRequest, settings)
}
