import type { Handler } from '@hoplet/compose'
import { captureCallerStack, HopletError, type ResponseContext } from '@hoplet/message'
import { whenReceived } from '@hoplet/payload'
import { makeSerializable } from '@hoplet/rules'
import { type Call, type CallOptions, setState } from '@hoplet/step/internal'
import { checkOptions } from './check-options'
import { compileClient, type ResponseType } from './compile'
import { isActive } from './entries'
import { type InstanceLifetime, makeDisposable } from './lifetime'
import type { Mounted, Plan } from './plan'

/** What any client resolves. */
export type Result = ResponseContext & { body: unknown; raw?: unknown }

/** One call. `options` is `callerOptions` over `defaults`, and nobody else holds it. */
export interface CallRequest {
  responseType: ResponseType
  options: CallOptions
  defaults: CallOptions
  callerOptions: CallOptions
  bindsDefaults?: boolean
  /** Whether every unknown option is rejected, as on an instance. */
  isStrict: boolean
  lifetime?: InstanceLifetime
}

/** Runs calls through a toolkit's middleware and the middleware `added` by `use`. */
export interface Runner {
  getPlan(): Plan
  added: Mounted[]
  run(request: CallRequest): Promise<Result>
}

/** Makes `await using` destroy the body of a `stream` result. */
function makeStreamDisposable(result: Result): void {
  const body = result.body as Result['res'] | undefined
  async function destroyBody() {
    body?.destroy?.()
    result.res.destroy?.()
  }
  makeDisposable(result, destroyBody)
  if (body?.[Symbol.asyncIterator]) makeDisposable(body, destroyBody)
}

/** The caller's result. `endCall` is invoked once its body has been received. */
function finishCall(response: ResponseContext, isStreamed: boolean, endCall?: () => void): Result {
  const result = makeSerializable(response) as Result
  if (!result?.res) endCall?.()
  else {
    if (isStreamed) makeStreamDisposable(result)
    if (endCall) whenReceived(result.res, endCall)
  }
  return result
}

/** Closes the streams in the options of a failed call, also those that no step has reached. */
function releaseOptions(plan: Plan, options: CallOptions, error: unknown): void {
  for (const entry of plan.entries)
    if (entry.release && isActive(entry, options)) entry.release(options[entry.name], error)
}

/** An error from outside a hop has no request to take `meta` from. */
function attachMeta(error: unknown, options: CallOptions): void {
  if (options.meta && error instanceof HopletError && !error.meta)
    Object.defineProperty(error, 'meta', {
      value: options.meta,
      writable: true,
      configurable: true,
    })
}

/** Creates a runner. It compiles a pipeline on first use of each response type, and again after the plan has changed. */
export function createRunner(getPlan: () => Plan, added: Mounted[] = []): Runner {
  const compiled: Partial<Record<ResponseType, [Plan, Handler<CallOptions, ResponseContext>]>> = {}

  function getPipeline(plan: Plan, responseType: ResponseType) {
    if (compiled[responseType]?.[0] !== plan)
      compiled[responseType] = [plan, compileClient(plan, added, responseType)]
    return compiled[responseType][1]
  }

  function run({
    responseType,
    options,
    defaults,
    callerOptions,
    bindsDefaults,
    isStrict,
    lifetime,
  }: CallRequest) {
    const plan = getPlan()
    const isStreamed = responseType === 'stream'
    // All fields are listed, so that every call has the same shape.
    const call: Call = {
      client: plan,
      defaults,
      callerOptions,
      bindsDefaults,
      isStreamed,
      // `parse` replaces the bytes in `raw`.
      returnsText: responseType === 'client' && !options.binary && plan.places.has('parse'),
      lifetime,
      initialOrigin: undefined,
      deadline: undefined,
      attempts: 0,
      sent: 0,
      initialRequest: undefined,
      lastRequest: undefined,
      values: undefined,
    }
    setState(options, { call, attempt: 0, hop: 0 })
    // A middleware may write to `meta`, so no two calls share their instance's.
    if (options.meta === defaults.meta && options.meta?.constructor === Object)
      options.meta = { ...options.meta }
    // This `slashes` is a field of Node's `url.parse`, not our option.
    if (options.slashes === true && options.href) options.slashes = undefined
    let endCall: (() => void) | undefined
    let pending: Promise<ResponseContext>
    try {
      const pipeline = getPipeline(plan, responseType)
      checkOptions(options, plan.options, isStrict)
      endCall = lifetime?.startCall(options, isStreamed)
      pending = pipeline(options)
    } catch (error) {
      pending = Promise.reject(error)
    }
    function failCall(error: unknown): never {
      endCall?.()
      releaseOptions(plan, options, error)
      attachMeta(error, options)
      // In a promise's reaction, a new stack holds the functions that await the call.
      throw captureCallerStack(error)
    }
    return pending.then((response) => {
      try {
        return finishCall(response, isStreamed, endCall)
      } catch (error) {
        return failCall(error)
      }
    }, failCall)
  }

  return { getPlan, added, run }
}
