import {
  type CacheStatus,
  getErrorMessage,
  maskPathSecrets,
  type RequestContext,
  type RequestOptions,
  type ResponseContext,
  urlOf,
} from '@hoplet/message'
import { addChunk, createRandomToken, getEnvironmentVariable, warn } from '@hoplet/payload'
import { callOf } from '@hoplet/step'
import { escapeControls } from './escape-controls'
import type { Exchange } from './exchange'
import { maskHeaders, maskUrl } from './mask'
import {
  type Flags,
  MAX_BODY_BYTES,
  parseDebugFlags,
  printEnd,
  printRequest,
  printResponse,
} from './print'
import { type Channel, getChannel } from './runtime'

/** Called with each exchange when it has ended. An error that it throws becomes a warning. */
export type OnExchange = (exchange: Exchange) => unknown

let lastId = 0
let outputs: { flags: Flags | undefined; start: Channel; end: Channel; error: Channel } | undefined

/** DEBUG is read once, at the first request. */
function getOutputs() {
  outputs ??= {
    flags: parseDebugFlags(getEnvironmentVariable('DEBUG')),
    start: getChannel('start'),
    end: getChannel('end'),
    error: getChannel('error'),
  }
  return outputs
}

/** Whether DEBUG is enabled or a diagnostics channel has subscribers. */
export function hasListeners(): boolean {
  const { flags, start, end, error } = getOutputs()
  return Boolean(flags) || start.hasSubscribers || end.hasSubscribers || error.hasSubscribers
}

async function invokeCallback(onExchange: OnExchange, exchange: Exchange) {
  try {
    await onExchange(exchange)
  } catch (error) {
    console.warn('The `logs` callback failed:', error)
  }
}

/** Runs `print`. An exception from request-logs or stderr becomes a warning, and does not fail the call. */
function tryPrinting(print: (flags: Flags) => void) {
  const { flags } = getOutputs()
  try {
    if (flags) print(flags)
  } catch (error) {
    warn(
      `DEBUG could not print an exchange: ${escapeControls(getErrorMessage(error))}`,
      'HOPLET_DEBUG',
    )
  }
}

/** Reports one exchange to the callback, stderr and the diagnostics channels. The constructor publishes its start. */
export class Report {
  #exchange: Exchange
  #started = performance.now()
  #chunks: Uint8Array[] = []
  #response: ResponseContext | undefined

  constructor(
    { options, body }: RequestContext,
    private readonly onExchange: unknown,
  ) {
    const { credentials, attempt, keep } = callOf(options)
    this.#exchange = {
      id: ++lastId,
      callId: keep(Report, createRandomToken),
      attempt: attempt || 1,
      method: escapeControls(options.method),
      url: escapeControls(
        maskUrl(
          options.pathSecrets ? maskPathSecrets(options, urlOf(options)) : urlOf(options),
          credentials,
        ),
      ),
      ...(options.template && { template: escapeControls(options.template) }),
      requestHeaders: maskHeaders(options.headers, credentials),
      bytes: 0,
      timing: { start: Date.now() },
    }
    if (options.meta) Object.defineProperty(this.#exchange, 'meta', { value: options.meta })
    getOutputs().start.publish(this.#exchange)
    tryPrinting((flags) => printRequest(flags, this.#exchange, body))
  }

  /** Records the connection timing, the queue delay and `heldBy`. */
  recordTiming(
    { timing, queued }: Pick<RequestOptions, 'timing' | 'queued'>,
    heldBy?: string,
  ): void {
    Object.assign(this.#exchange.timing, timing, queued && { queue: queued })
    if (heldBy) this.#exchange.heldBy = heldBy
  }

  recordResponse(response: ResponseContext & { cache?: CacheStatus }): void {
    const { statusCode, statusMessage } = response.res
    const headers = { ...response.res.headers }
    if (headers.location)
      headers.location = maskPathSecrets(response.options, `${headers.location}`)
    this.#response = response
    this.#exchange.timing.headers = performance.now() - this.#started
    Object.assign(
      this.#exchange,
      {
        statusCode,
        statusMessage: statusMessage && escapeControls(statusMessage),
        responseHeaders: maskHeaders(headers),
      },
      response.cache && { cache: response.cache },
    )
    tryPrinting((flags) => printResponse(flags, this.#exchange))
  }

  count = (chunk: Uint8Array): void => {
    this.#exchange.bytes += chunk.length
    if (getOutputs().flags?.isDetailed && this.#exchange.bytes <= MAX_BODY_BYTES)
      addChunk(this.#chunks, new Uint8Array(chunk))
  }

  end = (error?: unknown): void => {
    const exchange = this.#exchange
    exchange.timing.total = performance.now() - this.#started
    if (error) exchange.error = error
    getOutputs()[error ? 'error' : 'end'].publish(exchange)
    tryPrinting((flags) => printEnd(flags, exchange, this.#response, this.#chunks))
    if (typeof this.onExchange === 'function')
      void invokeCallback(this.onExchange as OnExchange, exchange)
  }
}
