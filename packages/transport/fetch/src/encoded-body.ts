import type { Reader } from './length-check'

/** Whether `chunk`, the start of a body, is in the content coding `coding`. Brotli has no magic number, but is not UTF-8. */
export function isEncoded(chunk: Uint8Array, coding: string): boolean {
  const [first = 0, second] = chunk
  if (/gzip$/i.test(coding)) return first === 0x1f && (second ?? 0x8b) === 0x8b
  if (/zstd$/i.test(coding)) return first === 0x28 && (second ?? 0xb5) === 0xb5
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(chunk, { stream: true })
    return false
  } catch {
    return true
  }
}

/** The runtime's decoder for `coding`, if it has one. */
export function createDecoder(coding: string) {
  try {
    return new DecompressionStream((coding === 'br' ? 'brotli' : coding) as CompressionFormat)
  } catch {
    return undefined
  }
}

/** A stream of `firstChunk`, which was read from `reader`, and the remaining chunks. */
export const resumeStream = (firstChunk: Uint8Array | undefined, reader: Reader) =>
  new ReadableStream({
    start: (controller) => firstChunk && controller.enqueue(firstChunk),
    async pull(controller) {
      const { done, value } = await reader.read()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: (reason) => reader.cancel(reason),
  })
