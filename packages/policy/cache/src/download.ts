import {
  HopletError,
  networkError,
  type RequestOptions,
  type ResponseContext,
  startTimer,
} from '@hoplet/message'
import type { ByteStream } from '@hoplet/payload'
import { addChunk, concatBytes } from '@hoplet/payload'
import { trackBackgroundWork } from '@hoplet/step'
import { whenEnded, whenReceived } from '@hoplet/wrapper'
import { copyForCaller } from './caller-error'

/** A redirect's unread body is drained within these limits so that it can be stored. */
const MAX_DRAIN_BYTES = 64 * 1024
const DRAIN_TIMEOUT_MS = 1000

/**
 * The lag that a reader is allowed even under a smaller `limit`, because streams read ahead
 * unevenly.
 */
const MIN_LAG_BYTES = 1024 * 1024

interface ReaderPosition {
  /** The number of bytes read. */
  bytes: number
  /** Set when the reader lags so far that its unread bytes were dropped. */
  isOverrun?: boolean
  onFailure?(error: Error): void
}

/**
 * One response body for any number of readers, downloaded at the rate of the fastest. Up to `limit`
 * bytes are buffered: all of a body that fits, or else what the slowest reader has not read.
 */
export class Download {
  #source: AsyncIterator<Uint8Array>
  #chunks: Uint8Array[] = []
  /** The number of bytes that precede `#chunks`. */
  #droppedBytes = 0
  #size = 0
  #readers = new Set<ReaderPosition>()
  #pulling: Promise<void> | undefined
  #hasEnded = false
  #failure: unknown
  /** Resolves once all of the body has arrived, though it may not have been read. */
  #received: Promise<void>

  constructor(
    private readonly response: ResponseContext,
    private readonly limit: number,
    /**
     * Called once, with the body if it is complete and within `limit`. Readers end only after it
     * has settled.
     */
    private readonly onEnd: (body?: Uint8Array) => unknown,
  ) {
    this.#source = response.res[Symbol.asyncIterator]()
    // A response that ends with no read in progress has failed, and a read retrieves the error.
    whenEnded(response.res, () => {
      if (!this.#hasEnded) this.#pulling ??= this.#pull()
    })
    this.#received = new Promise((resolve) =>
      whenReceived(response.res, () => response.res.complete && resolve()),
    )
  }

  /** Whether a new reader would still get the body from its start. */
  get isJoinable(): boolean {
    return this.#size <= this.limit && !this.#failure
  }

  /**
   * Opens a reader for the caller with `options`. `onFailure` is called immediately on a failure, even while the reader is idle.
   */
  open(
    options: RequestOptions,
    onFailure: (error: Error) => void,
  ): ByteStream & { received: Promise<void> } {
    const position: ReaderPosition = {
      bytes: 0,
      onFailure: (error) => onFailure(copyForCaller(error, options) as Error),
    }
    this.#readers.add(position)
    const next = async () => {
      const value = await this.#read(position).catch((error) => {
        throw copyForCaller(error, options)
      })
      return value ? { value } : ({ done: true, value } as const)
    }
    return {
      [Symbol.asyncIterator]: () => ({ next }),
      destroy: () => this.#close(position),
      received: this.#received,
    }
  }

  /** Reads up to `maxBytes` of the body, only so that it can be stored. */
  async drain(maxBytes = this.limit): Promise<void> {
    const position: ReaderPosition = { bytes: 0 }
    this.#readers.add(position)
    try {
      while (this.#size <= maxBytes && (await this.#read(position)));
    } catch {
      // Nothing is stored, and each caller gets the error from its own reader.
    }
    this.#readers.delete(position)
    if (!this.#readers.size) this.#cancel()
  }

  async #read(position: ReaderPosition): Promise<Uint8Array | undefined> {
    for (;;) {
      if (position.isOverrun) {
        const message = `A shared response was left unread for over ${this.limit} bytes; read it at once, or turn \`cache.dedupe\` off`
        throw new HopletError('ERR_TOO_LARGE', message, this.response)
      }
      if (position.bytes < this.#size) return this.#takeChunk(position)
      if (this.#failure) throw this.#failure
      if (this.#hasEnded && !this.#pulling) return undefined
      this.#pulling ??= this.#pull()
      await this.#pulling
    }
  }

  /** Returns the remainder of the buffered chunk at `position`. */
  #takeChunk(position: ReaderPosition): Uint8Array {
    // Most readers are at the end, so the search starts there.
    let [index, start] = [this.#chunks.length, this.#size]
    while (start > position.bytes) start -= (this.#chunks[--index] as Uint8Array).length
    const rest = (this.#chunks[index] as Uint8Array).subarray(position.bytes - start)
    position.bytes += rest.length
    // The caller may mutate its chunk, so a chunk that is stored or shared is copied.
    if (this.#size <= this.limit || this.#readers.size > 1) return new Uint8Array(rest)
    this.#chunks.splice(0, index + 1)
    this.#droppedBytes = position.bytes
    return rest
  }

  async #pull(): Promise<void> {
    try {
      const { done, value } = await this.#source.next()
      if (done)
        await this.#end(
          this.#size <= this.limit ? concatBytes(this.#chunks, this.#size) : undefined,
        )
      else if (value.length) this.#appendChunk(value)
    } catch (error) {
      this.#failure ??= networkError(error, this.response.options)
      await this.#end()
      for (const reader of this.#readers) reader.onFailure?.(this.#failure as Error)
    }
    this.#pulling = undefined
  }

  #appendChunk(chunk: Uint8Array): void {
    if (this.#size + chunk.length > this.limit) this.#trimBuffer()
    addChunk(this.#chunks, chunk)
    this.#size += chunk.length
  }

  #trimBuffer(): void {
    const readers = [...this.#readers].filter(({ isOverrun }) => !isOverrun)
    const slowest = Math.min(...readers.map(({ bytes }) => bytes))
    const maxBufferedBytes = Math.max(this.limit, MIN_LAG_BYTES)
    for (let first = this.#chunks[0]; first; first = this.#chunks[0]) {
      const isRead = this.#droppedBytes + first.length <= slowest
      if (!isRead && this.#size - this.#droppedBytes <= maxBufferedBytes) break
      this.#droppedBytes += first.length
      this.#chunks.shift()
    }
    for (const reader of readers) reader.isOverrun = reader.bytes < this.#droppedBytes
  }

  #close(position: ReaderPosition): void {
    if (!this.#readers.delete(position) || this.#readers.size || this.#hasEnded) return
    const { statusCode } = this.response.res
    if (statusCode < 300 || statusCode >= 400) {
      this.#cancel()
      return
    }
    const timer = startTimer(() => this.#cancel(), DRAIN_TIMEOUT_MS)
    const draining = this.drain(MAX_DRAIN_BYTES).then(() => clearTimeout(timer))
    trackBackgroundWork(this.response, draining, () => this.#cancel())
  }

  #cancel(): void {
    if (this.#hasEnded) return
    this.#failure ??= new Error('the response was destroyed')
    this.response.res.destroy?.()
    void this.#end()
  }

  #end(body?: Uint8Array): unknown {
    if (this.#hasEnded) return undefined
    this.#hasEnded = true
    return this.onEnd(body)
  }
}
