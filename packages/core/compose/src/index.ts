import type { Compose } from './overloads'

export type { Compose }

/** The rest of a pipeline. */
export type Handler<Input, Output> = (context: Input) => Promise<Output>

/** Runs around the rest of a pipeline, which it may call as `next` any number of times. */
export type Middleware<Input, Output> = (
  context: Input,
  next: Handler<Input, Output>,
) => Output | Promise<Output>

type Step = (value: unknown) => unknown

/**
 * Chains functions from left to right. The result always returns a promise and never throws at
 * the call. Only a step that returns a promise is awaited.
 *
 * @example
 * await compose((n: number) => n + 2, (n) => n * 2)(5) // 14
 */
export const compose: Compose = ((...steps: Step[]) =>
  // An async function would stay in memory while its last step is pending.
  (value: unknown) => {
    try {
      let index = 0
      for (const step of steps) {
        if (typeof (value as PromiseLike<unknown> | undefined)?.then === 'function')
          return Promise.resolve(value).then(compose(...(steps.slice(index) as [Step])))
        value = step(value)
        index++
      }
      return Promise.resolve(value)
    } catch (error) {
      return Promise.reject(error)
    }
  }) as Compose
