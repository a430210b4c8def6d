// The sandbox evaluates the source of these functions, so they must be self-contained.
import type { Packed } from './format'

/** A packed value for a boundary that transfers only text and bytes. */
export interface Wire {
  json: string
  /** The concatenated attachments, whose lengths are in `json`. */
  bytes: Uint8Array
}

/** A packed value as text and bytes. Its attachments must all be views. */
export function toWire(packed: Packed): Wire {
  const views = (packed.attachments as ArrayBufferView[]).map(
    ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
  )
  const lengths = views.map(({ length }) => length)
  const bytes = new Uint8Array(lengths.reduce((sum, length) => sum + length, 0))
  let end = 0
  for (const view of views) {
    bytes.set(view, end)
    end += view.length
  }
  return { json: JSON.stringify({ ...packed, attachments: lengths }), bytes }
}

/** The inverse of `toWire`. No byte is copied twice, whatever lengths `json` declares. */
export function fromWire<Message extends Packed>({ json, bytes }: Wire): Message {
  const message = JSON.parse(json)
  let end = 0
  message.attachments = message.attachments.map((length: number) => {
    const start = end
    end += length >>> 0
    // Each view needs its own buffer, which also aligns it.
    return new Uint8Array(bytes.subarray(start, end))
  })
  return message
}
