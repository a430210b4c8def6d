import {
  type Awaitable,
  captureCallerStack,
  invalidOption,
  isContext,
  type Wrapper,
} from '@hoplet/message'
import { callOf, type StepProperties } from '@hoplet/step'
import {
  checkNotStep,
  defineFactory,
  findOptions,
  getState,
  restoreState,
  setState,
  startRecording,
} from '@hoplet/step/internal'
import { optionsOf } from './input'
import { convertResult } from './standard-response'

/** The properties that a wrapper's factory declares to a client. */
export interface WrapperProperties extends Omit<StepProperties, 'hasWebStreams'> {
  /** Without a `place`, it goes around the transport, at `'exchange'`. */
  around?: 'transport'
  /**
   * It passes `next` its input or a copy made by `withOptions`, and returns a promise of a result
   * of `next`. A client then has nothing to check or convert, which saves a promise in each call.
   */
  isTransparent?: boolean
}

/** A wrapper that adds `Fields` to the result. */
export type WrapperAdding<Fields> = <Input extends [input?: unknown], Result>(
  next: (...input: Input) => Awaitable<Result>,
) => (...input: Input) => Promise<Result & Fields>

/**
 * The wrapper type of a factory whose function resolves `Result`. It adds the fields that are not
 * in `Known`.
 */
export type WrapperForResult<Result, Known = never> = [Exclude<keyof Result, Known>] extends [never]
  ? Wrapper
  : WrapperAdding<{ [Name in Exclude<keyof Result, Known>]: Result[Name] }>

type Next = (input: unknown) => Promise<object>
type Run = (next: Next, input: unknown) => unknown

/** In a promise's `catch`, a new stack includes the functions that await the call. */
function throwWithCallerStack(error: unknown): never {
  throw captureCallerStack(error)
}

/** `input` as part of a call. Around a whole chain it is the caller's own object, so the call starts on a copy. */
function joinCall(input: unknown): unknown {
  checkNotStep(input)
  const options = findOptions(input ?? {})
  if (!options || getState(options).call) return input
  if (isContext(input)) return callOf(input) && input
  const copy = { ...options }
  setState(copy, { call: { attempts: 0, sent: 0 } })
  return copy
}

/**
 * Calls `run`, and always returns a promise. An async function would allocate more promises per
 * request.
 */
function runWrapper(name: string, isCredential: unknown, run: Run, next: Next, rawInput: unknown) {
  try {
    const input = joinCall(rawInput)
    const options = optionsOf(input)
    const { call, crossOrigin } = getState(options)
    if (isCredential && crossOrigin?.stripsCredentials) return Promise.resolve(next(input))
    const record = isCredential ? startRecording(name, input) : undefined
    const isClient = call?.client !== undefined
    const runNext = (nextInput: unknown) => {
      try {
        if (!nextInput && isClient) throw invalidOption(name, 'must pass its input to `next`')
        const output = isClient ? restoreState(nextInput, options) : nextInput
        return Promise.resolve(next(record ? record(output) : output))
      } catch (error) {
        return Promise.reject(error)
      }
    }
    return Promise.resolve(run(runNext, input)).then((result) => {
      if (!result && isClient) throw invalidOption(name, 'must return the result of `next`')
      if (options === input || !isContext(input)) return result
      const converted = convertResult(result, input)
      return isClient ? restoreState(converted, options) : converted
    }, throwWithCallerStack)
  } catch (error) {
    return Promise.reject(error).catch(throwWithCallerStack)
  }
}

/** `run` as a `Middleware` that rejects and never throws. */
const toMiddleware = (run: Run) => (input: unknown, next: Next) => {
  try {
    return run(next, input)
  } catch (error) {
    return Promise.reject(error)
  }
}

/**
 * Makes the factory of a wrapper from a function of `next` and its input, which is a call's
 * options or a context. Fields that it adds to the result are typed.
 *
 * @example
 * const timed = wrapper('timed', {}, () => async (next, input) => {
 *   const started = Date.now()
 *   return { ...(await next(input)), elapsed: Date.now() - started }
 * })
 */
export const wrapper = <
  const Properties extends WrapperProperties,
  Settings extends unknown[],
  Result,
>(
  name: string,
  properties: Properties,
  factory: (
    ...settings: Settings
  ) => (next: (input: unknown) => Promise<object>, input: unknown) => Awaitable<Result>,
): ((...settings: Settings) => WrapperForResult<Result>) & Properties =>
  // A wrapper that copies this factory's properties must not inherit `isTransparent`.
  defineFactory(name, { ...properties, isTransparent: undefined }, (...settings: Settings) => {
    const createMisuseError = () =>
      invalidOption(name, `is a wrapper, and goes around a step: ${name}(settings)(step)`)
    if (isContext(settings[0])) throw createMisuseError()
    const run = factory(...settings)
    const wrap = (next: Next) => {
      if (typeof next !== 'function') throw createMisuseError()
      return (input: unknown) => runWrapper(name, properties.isCredential, run, next, input)
    }
    // A credential's changes must be recorded.
    if (properties.isTransparent && !properties.isCredential) wrap.middleware = toMiddleware(run)
    return wrap as WrapperForResult<Result>
  })
