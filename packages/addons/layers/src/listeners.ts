import type { LayerEvents } from './types'

/** A layer's listeners, by the type of their event. */
export type Listeners = Map<unknown, Set<(event: never) => unknown>>

/** Invokes an event's listeners in sequence. Returns a promise only if one of them does. */
export type Emit<Options> = <Type extends keyof LayerEvents<Options>>(
  type: Type,
  event: LayerEvents<Options>[Type],
) => Promise<void> | undefined

function invokeListeners(
  listeners: ((event: never) => unknown)[],
  event: unknown,
): Promise<void> | undefined {
  for (const [index, listener] of listeners.entries()) {
    const result = listener(event as never) as Partial<PromiseLike<unknown>> | undefined
    if (result?.then)
      return Promise.resolve(result).then(() => invokeListeners(listeners.slice(index + 1), event))
  }
  return undefined
}

/** Creates the `Emit` for a layer and its ancestors. */
export const createEmitter =
  <Options>(lineage: Listeners[]): Emit<Options> =>
  (type, event) =>
    invokeListeners(
      lineage.flatMap((listeners) => [...(listeners.get(type) ?? [])]),
      event,
    )
