import { toModuleUrl } from '@hoplet/serialization'
import { type IsolateOptions, run, runSync } from './child'

export type { IsolateOptions }

/** A Node-style callback, which gets the call's error or its result. */
export type Callback<Result> = (error: unknown, result?: Result) => void

type Target = [range: string, modulePath: string | URL, options?: IsolateOptions | null]
type TargetWithOptions = [
  range: string,
  modulePath: string | URL,
  options: IsolateOptions | null | undefined,
]

/** A function in another Node, which resolves its result or passes it to a trailing callback. */
export interface Bound<Result> {
  (...args: [...args: unknown[], callback: Callback<Result>]): void
  (...args: unknown[]): Promise<Result>
}

/**
 * Calls a module's default export in the first Node on the PATH whose version is in `range`.
 * Arguments and the result are copied. `Result` is not checked at run time.
 *
 * A last argument that is a function is a callback. A class that the other Node lacks is rejected,
 * and NODE_OPTIONS flags that it lacks are omitted. `ERR_NOT_FOUND` lists the versions that were
 * found, and a child that dies is an `ERR_WORKER`.
 *
 * @example
 * const body = await call('>=24', new URL('./fetch-zstd.js', import.meta.url), {}, address)
 */
export function call<Result = unknown>(
  ...args: [...TargetWithOptions, ...args: unknown[], callback: Callback<Result>]
): void
export function call<Result = unknown>(
  ...args: [...TargetWithOptions, ...args: unknown[]] | Target
): Promise<Result>
export function call(
  ...[range, modulePath, options, ...args]: [...TargetWithOptions, ...args: unknown[]] | Target
): unknown {
  const callback = typeof args.at(-1) === 'function' ? (args.pop() as Callback<unknown>) : undefined
  const result = run([range, modulePath, options, args])
  if (!callback) return result
  // Outside the promise chain, so that an exception in the callback is not reported as the call's
  // failure.
  result.then(
    (value) => process.nextTick(callback, null, value),
    (error) => process.nextTick(callback, error),
  )
  return undefined
}

/** `call`, but it blocks until the child process returns a result. */
export const callSync = <Result = unknown>(
  ...[range, modulePath, options, ...args]: [...TargetWithOptions, ...args: unknown[]] | Target
) => runSync([range, modulePath, options, args]) as Result

/** `call` as a function of the remaining arguments. */
export function bind<Result = unknown>(
  ...[range, modulePath, options, ...boundArgs]: [...TargetWithOptions, ...args: unknown[]] | Target
): Bound<Result> {
  const url = toModuleUrl('modulePath', modulePath)
  return ((...args: unknown[]) => call(range, url, options, ...boundArgs, ...args)) as Bound<Result>
}

/** `callSync` as a function of the remaining arguments. */
export function bindSync<Result = unknown>(
  ...[range, modulePath, options, ...boundArgs]: [...TargetWithOptions, ...args: unknown[]] | Target
): (...args: unknown[]) => Result {
  const url = toModuleUrl('modulePath', modulePath)
  return (...args) => callSync(range, url, options, ...boundArgs, ...args)
}
