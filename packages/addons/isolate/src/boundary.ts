import { createBoundary, fromWire, type Packed, readBlobSync, toWire } from '@hoplet/serialization'

/** The boundary between the caller and the child. */
export const boundary = /* @__PURE__ */ createBoundary('another process', {
  describeUnsupported: (kind, _, description) => kind === 'SharedArrayBuffer' && description,
})

const LENGTH_BYTES = 4

/** Replaces each Blob in `message` with its bytes. */
export async function readBlobs<Message extends Packed>(message: Message): Promise<Message> {
  const read = async (attachment: unknown) =>
    ArrayBuffer.isView(attachment)
      ? attachment
      : new Uint8Array(await (attachment as Blob).arrayBuffer())
  return { ...message, attachments: await Promise.all(message.attachments.map(read)) }
}

/** Also rejects a file-backed Blob, which a synchronous caller cannot read. */
export const describeUnsupportedSync = (kind: string, value: object, description: string) =>
  /^(Blob|File)$/.test(kind)
    ? !readBlobSync(value as Blob) && 'a file-backed Blob (use `call`, or pass its bytes)'
    : kind === 'SharedArrayBuffer' && description

/** A message for a pipe: the length of its JSON, that JSON, and the bytes of its attachments. */
export function encodeMessage(message: Packed): Buffer {
  const attachments = message.attachments.map((attachment) =>
    ArrayBuffer.isView(attachment)
      ? attachment
      : Buffer.concat(readBlobSync(attachment as Blob) as Uint8Array[]),
  )
  const { json, bytes } = toWire({ ...message, attachments })
  const length = Buffer.alloc(LENGTH_BYTES)
  length.writeUInt32BE(Buffer.byteLength(json))
  return Buffer.concat([length, Buffer.from(json), bytes])
}

/** The inverse of `encodeMessage`. */
export function decodeMessage<Message extends Packed>(encoded: Buffer): Message {
  const end = LENGTH_BYTES + encoded.readUInt32BE()
  return fromWire({
    json: encoded.toString('utf8', LENGTH_BYTES, end),
    bytes: encoded.subarray(end),
  })
}
