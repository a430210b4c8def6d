import { callClient, partsOf } from '@hoplet/assemble'
import {
  abortable,
  checkAmount,
  type HopletError,
  invalidOption,
  type RequestOptions,
} from '@hoplet/message'
import { type StatusOption, status } from '@hoplet/status'
import { type Validator, validate } from '@hoplet/validate'
import type { Base } from './base'
import type { Emit } from './listeners'
import { mergeLevels, type Options as UntypedOptions, watchChanges } from './options'
import type { LayerEvents, LayerRequest, LayerResult } from './types'

/** The options that a layer reads itself. */
type LayerOptions = {
  status?: StatusOption
  signal?: AbortSignal
  method?: string
  validate?: Validator | false
}

/** The result for a listener's `respond`. The `status` and `validate` options apply as to a server's response. */
async function createResult(
  body: unknown,
  statusCode: number | undefined,
  options: LayerOptions,
): Promise<LayerResult> {
  const res = {
    statusCode: statusCode ?? 200,
    statusMessage: '',
    headers: {},
    async *[Symbol.asyncIterator]() {},
  }
  const context = { options: {} as RequestOptions, res, body }
  if (statusCode !== undefined) {
    checkAmount('statusCode', statusCode)
    await status(options.status)({ ...context, body: body ?? '' })
  }
  const validated = options.validate ? await validate(options.validate)(context) : context
  return statusCode === undefined ? { body: validated.body } : { body: validated.body, res }
}

/**
 * An instance's `get` always sends a GET, so a layer's `post` over it must fail instead of sending
 * one.
 */
function checkMethod({ parts }: Base, { method }: LayerOptions): void {
  const verb = parts?.name ?? ''
  if (
    method &&
    /^(get|post|put|patch|delete|head|options)$/.test(verb) &&
    method.toLowerCase() !== verb
  )
    throw invalidOption(
      'method',
      `cannot be ${method} in layers over an instance's \`${verb}\`; pass the instance`,
    )
}

/** The inputs of a request, before its listeners run. */
interface DispatchInput {
  base: Base
  /** The layers' defaults, followed by the request's options. */
  levels: UntypedOptions[]
  /** The signal by which the layer aborts the request. */
  signal: AbortSignal
  isStream: boolean
}

/** Gets the result from a `create` listener, or else from the client. */
export async function dispatchRequest<Options>(
  request: LayerRequest<Options>,
  { base, levels, signal, isStream }: DispatchInput,
  emit: Emit<Options>,
): Promise<LayerResult> {
  const defaults: LayerOptions = base.parts?.defaults ?? {}
  const inherited: LayerOptions[] = [defaults, ...levels.slice(0, -1)]
  const signals = [signal, ...inherited.map((level) => level.signal)]
  const getCurrentLevels = watchChanges(levels, request.options as UntypedOptions)
  // Read each time, since a listener may have changed or replaced them.
  const options = () => request.options as LayerOptions
  const raceWithAbort = <Value>(promise: Promise<Value>) =>
    [...signals, options().signal].reduce((raced, signal) => abortable(raced, signal), promise)
  let resolveResult: (() => Promise<LayerResult>) | undefined
  const creating = emit('create', {
    request,
    respond(body, statusCode) {
      const pendingBody = Promise.resolve(body)
      // If a later listener throws, this promise is never awaited.
      pendingBody.catch(() => {})
      resolveResult ??= async () =>
        createResult(await pendingBody, statusCode, {
          status: options().status ?? defaults.status,
          validate: options().validate ?? defaults.validate,
        })
    },
    reject(error) {
      resolveResult ??= () => Promise.reject(error)
    },
  })
  if (creating) await raceWithAbort(creating)
  if (resolveResult) return await raceWithAbort(resolveResult())
  checkMethod(base, options())
  const emittingRequest = emit('request', { request })
  if (emittingRequest) await raceWithAbort(emittingRequest)
  const client = isStream ? partsOf(base.bare)?.stream : base.bare
  const sent = mergeLevels(
    [base.defaults, ...getCurrentLevels(request.options as UntypedOptions)],
    base,
  )
  base.parts?.checkOptions(sent)
  return await callClient(client, sent, ...signals)
}

/** Emits the events for a request's `outcome`, and then resolves or rejects with it. */
export async function emitOutcome<Options>(
  request: LayerRequest<Options>,
  outcome: PromiseSettledResult<LayerResult>,
  emit: Emit<Options>,
): Promise<LayerResult> {
  const result = outcome.status === 'fulfilled' ? outcome.value : undefined
  const error =
    outcome.status === 'rejected' ? (outcome.reason as Partial<HopletError> | undefined) : undefined
  const statusCode = result?.res?.statusCode ?? error?.statusCode
  const types: (keyof LayerEvents<Options>)[] = []
  if (result?.cache === 'hit' || result?.cache === 'stale') types.push('cache')
  if (statusCode) types.push(statusCode)
  if (result) types.push('data')
  else types.push(error?.code === 'ABORT_ERR' ? 'abort' : 'error')
  const event = result ? { request, result } : { request, error }
  try {
    for (const type of types) {
      // Awaits only async listeners, so that the events of two requests do not otherwise
      // interleave.
      const emitting = emit(type, event)
      if (emitting) await emitting
    }
  } finally {
    await emit('always', event)
  }
  if (result) return result
  throw error
}
