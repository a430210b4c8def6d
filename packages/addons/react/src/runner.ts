// Runs a component's requests, and selects the one whose state is rendered.

import { useInsertionEffect, useRef, useState } from 'react'
import type { RequestKey } from './keys'
import { type ResolvedRequest, sendRequest } from './request'
import { useKey } from './use-key'

/** The state of a request: its data or error, and whether it is running. */
export interface RequestState<Data = unknown> {
  data: Data | undefined
  error: Error | undefined
  isFetching: boolean
  /** Whether a response or an error has arrived. */
  isFetched: boolean
}

/** The state before any request. */
export const IDLE = { data: undefined, error: undefined, isFetching: false, isFetched: false }

/** A hook's input in one render. */
interface RunnerInput<Data, Args extends unknown[]> extends Pick<ResolvedRequest<Data>, 'onData'> {
  requestedKey: RequestKey | undefined
  createRequest(...args: Args): ResolvedRequest<Data>
}

/** A state, and the key that it belongs to. */
type KeyedState<Data> = { key?: RequestKey; state?: RequestState<Data> }

function createRunner<Data, Args extends unknown[]>(
  isLazy: boolean,
  latest: { current: RunnerInput<Data, Args> & { key?: RequestKey; rendered: KeyedState<Data> } },
  render: (rendered: KeyedState<Data>) => void,
) {
  const running = new Set<AbortController>()
  let { rendered } = latest.current
  let [lastStarted, lastEnded] = [0, 0]
  let resetTimer: ReturnType<typeof setTimeout> | undefined

  /** Resolves the request's final state, and never rejects. */
  async function run(...args: Args): Promise<RequestState<Data>> {
    const { key, requestedKey, createRequest, onData } = latest.current
    if (!key || !requestedKey) return IDLE
    // The request uses this client, which must not count as a change once its identity is stable.
    if (isLazy) key.objects = requestedKey.objects
    const [sequence, controller] = [++lastStarted, new AbortController()]
    const getPreviousState = () => (rendered.key === key && rendered.state) || IDLE
    let request: ResolvedRequest<Data> | undefined
    let finalState: RequestState<Data> = IDLE
    function setState(state: RequestState<Data>) {
      clearTimeout(resetTimer)
      rendered = { key, state }
      render(rendered)
    }
    function finishRequest(data: Data | undefined, error?: Error) {
      finalState = { data, error, isFetching: false, isFetched: true }
      // A refetch need not be the latest, or polling a slow server would never render a result.
      if (key !== latest.current.key || sequence < (isLazy ? lastStarted : lastEnded)) return
      if (controller.signal.aborted) return void (isLazy && setState(IDLE))
      lastEnded = sequence
      setState({ ...finalState, isFetching: sequence < lastStarted })
      if (sequence === lastStarted && request?.reset != null)
        resetTimer = setTimeout(setState, request.reset, IDLE)
      return 'rendered'
    }
    const keepsError = !isLazy && getPreviousState().data !== undefined
    setState({
      ...getPreviousState(),
      error: keepsError ? getPreviousState().error : undefined,
      isFetching: true,
    })
    // React defers an update inside an action until the action ends, so it is repeated from
    // outside.
    queueMicrotask(() => latest.current.rendered !== rendered && render(rendered))
    try {
      request = createRequest(...args)
      if (!request.keepalive) running.add(controller)
      const data = await sendRequest(request, controller.signal)
      const listener = request.onData === onData ? latest.current.onData : request.onData
      // The listener may return a refetch, which this call should not await.
      if (finishRequest(data))
        Promise.resolve(listener?.(data)).catch((error) => finishRequest(data, error))
    } catch (error) {
      finishRequest((isLazy ? finalState : getPreviousState()).data, error as Error)
    }
    running.delete(controller)
    return finalState
  }

  function stop() {
    clearTimeout(resetTimer)
    for (const controller of running) controller.abort()
  }
  return { run, stop }
}

/**
 * Returns the key, the state of its requests if there were any, and functions to run and stop them.
 */
export function useRunner<Data, Args extends unknown[]>(
  isLazy: boolean,
  input: RunnerInput<Data, Args>,
) {
  const key = useKey(input.requestedKey)
  const [rendered, render] = useState<KeyedState<Data>>({})
  const latest = useRef({ ...input, key, rendered })
  // This kind of effect runs before all others, which may start a request.
  useInsertionEffect(() => {
    latest.current = { ...input, key, rendered }
  })
  const [runner] = useState(() => createRunner(isLazy, latest, render))
  // Derived during rendering, so that no frame shows another key's data.
  return { ...runner, key, state: rendered.key === key ? rendered.state : undefined }
}
