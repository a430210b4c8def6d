import {
  abortable,
  discard,
  HopletError,
  type HttpResponse,
  isCallbackError,
  type Optional,
  type RequestOptions,
  startTimer,
  statusError,
} from '@hoplet/message'
import { retryAfterOf } from '@hoplet/wrapper'
import {
  getRangeMismatch,
  getRangeSpan,
  getRangeValidator,
  type Head,
  isPastEnd,
  type Span,
} from './ranges'
import { type Route, TRANSIENT_STATUSES } from './route'

/** Settings of `resume`. */
export type ResumeSettings = Optional<{
  /** The maximum number of consecutive attempts that receive no bytes. Default 5. */
  limit: number
  /**
   * Milliseconds before an attempt. It doubles after each that receives no bytes, up to 30,000.
   * Default 250.
   */
  delay: number
}>

const MAX_DELAY_MS = 30_000
const MAX_RETRY_AFTER_MS = 60_000

/**
 * Whether `error` is a network error, as opposed to an abort, a deadline or a rejection by hoplet.
 */
function isConnectionError(error: unknown): boolean {
  const { code = '', phase } = Object(error) as Partial<HopletError>
  return (
    !isCallbackError(error) && phase !== 'deadline' && /^(E(?!RR_)[A-Z_]+|ERR_NETWORK)$/.test(code)
  )
}

/** Returns the response of a status error whose status is transient. */
function getTransientResponse(error: unknown): HttpResponse | undefined {
  const res = error instanceof HopletError && error.code === 'ERR_HTTP_STATUS' && error.res
  return res && TRANSIENT_STATUSES.includes(res.statusCode) ? res : undefined
}

/** One body, assembled from as many responses as needed. */
export class Download {
  #current: HttpResponse
  #offset: number
  #end: number | undefined
  #limit: number
  #delay: number
  #isClosed = false
  #cancelDelay: (() => void) | undefined

  constructor(
    /** The status and headers that the reader receives. */
    private readonly head: Head,
    first: HttpResponse,
    private readonly route: Route,
    private readonly options: RequestOptions,
    { limit, delay }: ResumeSettings,
  ) {
    const { start, end } = getRangeSpan(head) as Span
    this.#current = first
    this.#offset = start
    // fetch yields decoded bytes, which the headers do not describe.
    this.#end = this.#isDecoded ? undefined : end
    this.#limit = limit ?? 5
    this.#delay = delay ?? 250
    if (getRangeSpan(first)?.start !== start)
      throw this.#createError('the server has sent a range that was not requested')
  }

  get #isDecoded(): boolean {
    return Boolean(this.head.isDecoded && this.head.headers['content-encoding'])
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let stalledCount = 0, retryAfterMs = 0, isFirst = true; !this.#isClosed; isFirst = false) {
      const previousOffset = this.#offset
      let failure: unknown
      try {
        if (!isFirst) {
          await this.#wait(
            Math.max(retryAfterMs, Math.min(this.#delay * 2 ** stalledCount, MAX_DELAY_MS)),
          )
          if (!(await this.#requestRemainder())) return
        }
        const expectedEnd = this.#isDecoded
          ? undefined
          : (getRangeSpan(this.#current)?.end ?? this.#end)
        for await (const chunk of this.#current) {
          if (this.#offset + chunk.length > Number(expectedEnd))
            throw this.#createError('the server has sent more than its range')
          this.#offset += chunk.length
          yield chunk
        }
        if (this.#isComplete()) return
      } catch (error) {
        if (this.#isClosed || !(getTransientResponse(error) || isConnectionError(error)))
          throw error
        if (this.#offset === this.#end) return
        failure = error
      }
      const transientResponse = getTransientResponse(failure)
      retryAfterMs = retryAfterOf(transientResponse?.headers) ?? 0
      stalledCount = isFirst || this.#offset > previousOffset ? 0 : stalledCount + 1
      const stopReason = this.#getStopReason(stalledCount, retryAfterMs)
      if (stopReason) throw this.#createError(stopReason, failure)
    }
  }

  destroy(): void {
    this.#isClosed = true
    this.#current.destroy?.()
    this.route.close()
    this.#cancelDelay?.()
  }

  /**
   * Whether the response that has just ended was the last. A server may send less than the
   * requested range.
   */
  #isComplete(): boolean {
    if (this.#end !== undefined) return this.#offset >= this.#end
    // For ranges without a total size, only a 416 signals the end.
    return this.#current.statusCode === 200
  }

  /** Returns why the remainder must not be requested, or undefined. */
  #getStopReason(stalledCount: number, retryAfterMs: number): string | undefined {
    if (this.#isDecoded) return 'fetch has decoded it'
    if (!getRangeValidator(this.head)) return 'it has no strong ETag or Last-Modified'
    if (stalledCount >= this.#limit) return `${stalledCount} consecutive attempts received no bytes`
    if (retryAfterMs > MAX_RETRY_AFTER_MS)
      return `the server requests a delay of more than ${MAX_RETRY_AFTER_MS} ms`
    return undefined
  }

  async #wait(ms: number): Promise<void> {
    let timer: ReturnType<typeof startTimer> | undefined
    const waiting = new Promise<void>((resolve) => {
      this.#cancelDelay = resolve
      timer = startTimer(resolve, ms)
    })
    const { options } = this
    await abortable(waiting, options.signal, options).finally(() => clearTimeout(timer))
  }

  /** Requests the remaining bytes. Returns false if there are none. */
  async #requestRemainder(): Promise<boolean> {
    const last = this.head.statusCode === 206 ? Number(this.#end) - 1 : ''
    const headers = {
      range: `bytes=${this.#offset}-${last}`,
      'if-range': getRangeValidator(this.head),
      'if-none-match': null,
      'if-modified-since': null,
    }
    const response = await this.route.request(headers).catch((error) => {
      if (error?.code !== 'ERR_REDIRECT') throw error
      throw this.#createError(
        'its URL was rejected, and the original URL now redirects elsewhere',
        error,
      )
    })
    const { res } = response
    const mismatch = getRangeMismatch(this.head, res, this.#offset)
    if (!mismatch && !this.#isClosed) {
      this.#current = res
      this.#end ??= getRangeSpan(res)?.total
      return true
    }
    await discard(res)
    if (this.#end === undefined && isPastEnd(res, this.#offset)) return false
    if (TRANSIENT_STATUSES.includes(res.statusCode)) throw statusError(response)
    throw this.#createError(
      `${mismatch}`,
      res.statusCode >= 300 ? statusError(response) : undefined,
    )
  }

  #createError(reason: string, cause?: unknown): HopletError {
    const message = `The download was interrupted at byte ${this.#offset}, and cannot be resumed: ${reason}`
    // `res` lets `retry`, which would restart the download, see the server's Retry-After.
    const res = getTransientResponse(cause)
    return new HopletError('ERR_RESUME', message, { options: this.options, res, cause })
  }
}
