import { Readable } from 'node:stream'
import type { Awaitable, ResponseHeaders } from '@hoplet/message'
import { markReceived } from '@hoplet/payload/internal'
import { defer } from './defer'

/** A response from `undici`: a Readable with the status and headers. */
export interface UndiciResponse extends Readable {
  statusCode: number
  statusMessage: string
  headers: ResponseHeaders
  /** Filled when the body has ended. */
  trailers: ResponseHeaders
  /** `'1.1'` or `'2.0'`. */
  httpVersion: string
  /** Whether all of the body has arrived. */
  complete: boolean
}

/** The flow control of a response's exchange. */
interface FlowControl {
  resume(): void
  cancel(): void
}

/** The maximum number of unread bytes. It exceeds one socket read, because pausing is expensive. */
const BACKLOG_BYTES = 128 * 1024

/**
 * Buffers chunks until they are read. `buffer` takes them directly and bypasses the stream implementation,
 * which costs as much as the rest of a small request.
 *
 * @internal
 */
export class IncomingResponse extends Readable implements UndiciResponse {
  trailers: ResponseHeaders = {}
  complete = false
  #flow: FlowControl
  #backlog: Uint8Array[] | undefined = []
  #backlogBytes = 0
  #consumer: ((chunk: Uint8Array) => void) | undefined
  #onConsumed: (() => void) | undefined

  constructor(
    public statusCode: number,
    public statusMessage: string,
    public headers: ResponseHeaders,
    public httpVersion: string,
    flow: FlowControl,
  ) {
    super({ highWaterMark: BACKLOG_BYTES })
    this.#flow = flow
  }

  // @ts-expect-error: Node's declarations make a plain property of this getter
  override get readableDidRead(): boolean {
    // The stream has no data while the chunks are in the backlog.
    return (
      !this.#backlog &&
      Boolean(this.#consumer || Reflect.get(Readable.prototype, 'readableDidRead', this))
    )
  }

  // @ts-expect-error: Node's declarations make a plain property of this getter
  override get readableEnded(): boolean {
    if (this.#backlog) return false
    const isConsumed = this.complete && this.#consumer !== undefined && !this.errored
    return isConsumed || Reflect.get(Readable.prototype, 'readableEnded', this)
  }

  /** Accepts a chunk from the connection. Returns false if the connection must pause. */
  receive(chunk: Uint8Array): boolean {
    if (this.#backlog) {
      this.#backlog.push(chunk)
      this.#backlogBytes += chunk.length
      return this.#backlogBytes < BACKLOG_BYTES
    }
    if (!this.#consumer) return this.push(chunk)
    try {
      this.#consumer(chunk)
    } catch (error) {
      this.destroy(error as Error)
    }
    return true
  }

  finish(trailers: ResponseHeaders): void {
    this.trailers = trailers
    markReceived(this)
    if (this.#backlog) return
    this.push(null)
    if (!this.#consumer) return
    this.#onConsumed?.()
    if (this.listenerCount('close')) this.resume()
  }

  takeChunks(onChunk: (chunk: Uint8Array) => void): Awaitable<void> {
    if (this.destroyed) throw this.errored ?? new Error('the response was destroyed')
    if (!this.#backlog) throw new Error('an earlier step has read the body')
    for (const chunk of this.#backlog) onChunk(chunk)
    this.#backlog = undefined
    this.#consumer = onChunk
    if (this.complete) {
      if (this.listenerCount('close')) this.resume()
      return
    }
    return new Promise((resolve, reject) => {
      const onClose = () => reject(this.errored ?? new Error('the response was destroyed'))
      const onConsumed = () => resolve(void this.off('close', onClose))
      this.#onConsumed = onConsumed
      this.on('close', onClose).#flow.resume()
    })
  }

  override _read(): void {
    const backlog = this.#backlog ?? []
    this.#backlog = undefined
    for (const chunk of backlog) this.push(chunk)
    if (this.complete) this.push(null)
    else this.#flow.resume()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.complete) this.#flow.cancel()
    // As with IncomingMessage, an error without a listener does not crash the process.
    defer(() => done(this.listenerCount('error') ? error : null))
  }
}
