import { decodeText, encodeText } from './text'

/** What a RequestSync or ResponseSync takes as its body. A Blob or FormData can be sent, but not read. */
export type BodySyncInit =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | URLSearchParams
  | Blob
  | FormData
  | Iterable<Uint8Array | string>

/** The stored form of a body. */
export type Content = Uint8Array | Blob | FormData | null

const CHUNK_BYTES = 64 * 1024

const getTag = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)

function toBytes(value: unknown): Uint8Array {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return getTag(value) === 'ArrayBuffer'
    ? new Uint8Array(value as ArrayBuffer)
    : encodeText(String(value))
}

function concatBytes(chunks: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    joined.set(chunk, offset)
    offset += chunk.length
  }
  return joined
}

/** Copies `body`, as fetch does, and sets its Content-Type in `headers` unless they have one. */
export function extractBody(body: BodySyncInit | null | undefined, headers: Headers): Content {
  if (body == null) return null
  const tag = getTag(body)
  const withContentType = <Value>(type: string, content: Value) => {
    if (type && !headers.has('content-type')) headers.set('content-type', type)
    return content
  }
  if (tag === 'FormData') return body as FormData
  if (tag === 'Blob' || tag === 'File') return withContentType((body as Blob).type, body as Blob)
  if (tag === 'URLSearchParams')
    return withContentType('application/x-www-form-urlencoded;charset=UTF-8', toBytes(body))
  if (ArrayBuffer.isView(body) || tag === 'ArrayBuffer') return concatBytes([toBytes(body)])
  if (typeof body !== 'object') return withContentType('text/plain;charset=UTF-8', toBytes(body))
  if (Symbol.iterator in body) return concatBytes(Array.from(body as Iterable<unknown>, toBytes))
  throw new TypeError(`A synchronous body must be text, bytes or an iterable of them, not ${tag}`)
}

/** The base of RequestSync and ResponseSync: a body that can be read once. */
export abstract class BodySync {
  abstract readonly headers: Headers
  #content: Content = null
  #chunks: IterableIterator<Uint8Array> | undefined
  #isUsed = false

  get bodyUsed(): boolean {
    return this.#isUsed
  }

  /** The body as an iterator of chunks, or null when there is none. */
  get body(): IterableIterator<Uint8Array> | null {
    if (!this.#content) return null
    this.#chunks ??= this.#read()
    return this.#chunks
  }

  bytes(): Uint8Array {
    return concatBytes([this.#takeBytes()])
  }

  arrayBuffer(): ArrayBuffer {
    return this.bytes().buffer as ArrayBuffer
  }

  /** Throws on a host without Blob. */
  blob(): Blob {
    if (typeof Blob !== 'function') throw new TypeError('This host has no Blob; use bytes()')
    const type = this.headers.get('content-type') ?? ''
    const isBlob = /^(Blob|File)$/.test(getTag(this.#content))
    return new Blob([(isBlob ? this.takeContent() : this.#takeBytes()) as BlobPart], { type })
  }

  text(): string {
    return decodeText(this.#takeBytes())
  }

  /** `Body` is not checked at run time. */
  json<Body = unknown>(): Body {
    return JSON.parse(this.text())
  }

  /** @internal */
  setContent(content: Content): this {
    this.#content = content
    return this
  }

  /** @internal Returns the body, and marks it as used unless `keep` is true. */
  takeContent(keep = false): Content {
    if (this.#isUsed) throw new TypeError('The body has already been read')
    this.#isUsed = !keep && this.#content !== null
    return this.#content
  }

  #takeBytes(): Uint8Array {
    if (this.#content && !(this.#content instanceof Uint8Array))
      throw new TypeError('A Blob or FormData cannot be read synchronously')
    return (this.takeContent() as Uint8Array | null) ?? new Uint8Array(0)
  }

  *#read(): IterableIterator<Uint8Array> {
    const bytes = this.#takeBytes()
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
      yield concatBytes([bytes.subarray(start, start + CHUNK_BYTES)])
  }
}
