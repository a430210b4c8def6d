import {
  HopletError,
  type HttpResponse,
  type RequestOptions,
  type ResponseHeaders,
} from '@hoplet/message'
import { setOwn } from '@hoplet/message/internal'
import { createDecoder, isEncoded, resumeStream } from './encoded-body'
import { splitEqualLines } from './joined-headers'
import { type Reader, withLengthCheck } from './length-check'
import type { Supervisor } from './supervisor'

/** A response from `fetch`. Its bytes are decompressed already, whatever its headers say. */
export interface FetchResponse extends HttpResponse {
  /** The final URL, if the browser has followed redirects. */
  redirectedTo?: string
  destroy(error?: Error): void
}

/** Creates a reader of the body. A polyfill's Response has no stream, and is read as one chunk. */
function createReader(response: Response): Reader | undefined {
  const { body } = response
  if (body === null) return undefined
  if (body?.getReader) return withLengthCheck(body.getReader(), response)
  let isRead = false
  return {
    async read() {
      if (isRead) return { done: true, value: undefined }
      isRead = true
      return { done: false, value: new Uint8Array(await response.arrayBuffer()) }
    },
    async cancel() {},
  }
}

/** Adapts a fetch Response to `HttpResponse`. */
export class IncomingResponse implements FetchResponse {
  statusCode: number
  statusMessage: string
  headers: ResponseHeaders = {}
  isDecoded: boolean
  redirectedTo: string | undefined
  destroyed = false
  errored: unknown
  readableEnded = false
  readableDidRead = false
  #isDropped = false
  #reader: Reader | undefined
  #supervisor: Supervisor
  #options: RequestOptions

  constructor(response: Response, supervisor: Supervisor, options: RequestOptions) {
    const { headers } = this
    response.headers.forEach((value, name) => {
      setOwn(headers, name, name === 'set-cookie' ? [...(headers[name] ?? []), value] : value)
    })
    splitEqualLines(headers)
    this.statusCode = response.status
    this.statusMessage = response.statusText
    // A runtime decodes nothing if any coding is unknown to it.
    this.isDecoded = /^((x-)?gzip|deflate|br|zstd|[ ,])*$/i.test(headers['content-encoding'] ?? '')
    this.redirectedTo = response.redirected ? response.url : undefined
    this.#reader = createReader(response)
    this.#supervisor = supervisor
    this.#options = options
    supervisor.listeners.push((failure) => {
      this.destroyed = true
      this.readableEnded = !failure
      this.errored = this.#isDropped ? undefined : failure
      this.#reader?.cancel().catch(() => {})
    })
    if (!this.#reader) supervisor.end()
  }

  /** Decodes the body of a constructed Response, as fetch would. A handler's is encoded, and a copy of a fetched one is not. */
  async decodeBody(): Promise<void> {
    const reader = this.#reader
    if (!reader || !this.isDecoded) return
    const coding = `${this.headers['content-encoding']}`.toLowerCase()
    const { value } = await this.#supervisor.wait('body', () => reader.read())
    const body = resumeStream(value, reader)
    const needsDecoding = value && isEncoded(value, coding)
    const decoder = needsDecoding && this.statusCode !== 206 && createDecoder(coding)
    this.isDecoded = !needsDecoding || Boolean(decoder)
    this.#reader = (decoder ? body.pipeThrough(decoder) : body).getReader()
  }

  once(_event: string, listener: () => void): void {
    this.#supervisor.listeners.push(listener)
  }

  // An arrow function, so that it also works unbound.
  destroy = (error?: Error): void => {
    if (this.destroyed) return
    this.#isDropped = !error
    this.#supervisor.end(error ?? new Error('the response was destroyed'))
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      for (;;) {
        const chunk = await this.#supervisor.wait('body', () => this.#read())
        if (!chunk) break
        yield chunk
      }
      this.#supervisor.end()
    } finally {
      this.destroy()
    }
  }

  /** Passes all chunks to `onChunk` within one `wait`, which is cheaper than the iterator's one for each chunk. */
  async takeChunks(onChunk: (chunk: Uint8Array) => void): Promise<void> {
    await this.#supervisor.wait('body', async () => {
      for (let chunk = await this.#read(); chunk; chunk = await this.#read()) {
        this.#supervisor.recordActivity('body')
        onChunk(chunk)
      }
    })
    this.#supervisor.end()
  }

  async #read(): Promise<Uint8Array | undefined> {
    const coding =
      !this.readableDidRead && this.#reader && this.isDecoded && this.headers['content-encoding']
    const createDecodeError = (description: string) =>
      new HopletError('ERR_DECODE', `This runtime's fetch cannot decode ${description}`, {
        options: this.#options,
        res: this,
      })
    this.readableDidRead = true
    // The runtime would try to decode a partial body, which is impossible.
    if (coding && this.statusCode === 206) throw createDecodeError(`a range of a ${coding} body`)
    const value = (await this.#reader?.read())?.value
    if (!value) this.#reader = undefined
    // A runtime without zstd silently returns the encoded bytes.
    else if (coding && /zstd/i.test(coding) && value[0] === 0x28 && value[1] === 0xb5)
      throw createDecodeError('zstd')
    return value
  }
}
