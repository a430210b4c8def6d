import type { Bytes } from './types'

/** Any JavaScript binary type. */
export type AnyBytes = ArrayBufferView | ArrayBufferLike

/** Node's Buffer, if available. It is read from globalThis, so that no bundler adds a polyfill. */
export const NodeBuffer = /* @__PURE__ */ (() => globalThis.Buffer as typeof Buffer | undefined)()

/** A value's built-in tag, such as `Blob`. Unlike `instanceof`, it works across realms. */
export function getTypeTag(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1)
  if (tag !== 'Object') return tag
  // happy-dom's classes have no tag.
  const name = Object.getPrototypeOf(value)?.constructor?.name
  return name !== 'Object' &&
    /^(Blob|File|FormData|Headers)$/.test(name) &&
    name in globalThis &&
    (value as object) instanceof Reflect.get(globalThis, name)
    ? name
    : tag
}

/** Whether a value is a typed array, a DataView or an ArrayBuffer. */
export const isBytes = (value: unknown): value is AnyBytes =>
  ArrayBuffer.isView(value) || getTypeTag(value).endsWith('ArrayBuffer')

/** Whether a value is a Uint8Array or a Buffer. Under Jest's jsdom `instanceof` would miss a Buffer. */
export const isByteArray = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array'

/** Encodes a string as UTF-8, or returns a view of the same bytes without copying. */
export function toBytes(value: string | AnyBytes): Bytes {
  const view = typeof value === 'string' ? new TextEncoder().encode(value) : value
  if (NodeBuffer?.isBuffer(view)) return view as Bytes
  const { buffer, byteOffset, byteLength } = ArrayBuffer.isView(view) ? view : new Uint8Array(view)
  return (NodeBuffer?.from(buffer, byteOffset, byteLength) ??
    new Uint8Array(buffer, byteOffset, byteLength)) as Bytes
}

/** The length of `value` in bytes. A string is measured as UTF-8. */
export const byteLength = (value: string | Uint8Array): number =>
  NodeBuffer ? NodeBuffer.byteLength(value) : toBytes(value).length

/** Concatenates `chunks`, whose total length must be `size`. A single chunk is not copied. */
export function concatBytes(chunks: Uint8Array[], size: number): Bytes {
  if (chunks.length === 1) return toBytes(chunks[0] as Uint8Array)
  const joined = NodeBuffer?.allocUnsafe(size) ?? new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    joined.set(chunk, offset)
    offset += chunk.length
  }
  return joined as Bytes
}

/** Encodes `value` in Base64. A string is encoded as UTF-8 first. */
export const toBase64 = (value: string | AnyBytes): string =>
  NodeBuffer
    ? toBytes(value).toString('base64')
    : btoa(Array.from(toBytes(value), (byte) => String.fromCharCode(byte)).join(''))
