import { Blob } from 'node:buffer'
import { types } from 'node:util'
import { invalidOption } from '@hoplet/message'
import { createBoundary, type Outcome, readBlobSync } from '@hoplet/serialization'
import type { Payload } from './protocol'

/** Whether Node itself can send an instance to a thread, as it can a KeyObject or a WebAssembly.Module. */
function isCloneable(value: object): boolean {
  try {
    return structuredClone(value).constructor.name !== 'Object'
  } catch {
    return false
  }
}

function describeUnsupported(kind: string, value: object): string | undefined {
  if (kind !== 'Blob' && kind !== 'File') return undefined
  if (!(value instanceof Blob)) return `a ${kind} that is not Node's own`
  // Reading a file-backed Blob on another thread would abort the process.
  return readBlobSync(value as never)
    ? undefined
    : 'a file-backed Blob (pass its bytes, from readFileSync)'
}

/** The boundary between the caller and the worker. */
export const thread = /* @__PURE__ */ createBoundary('another thread', {
  isCloneable,
  describeUnsupported,
  needsCopy: types.isProxy,
})

/** Reduces `packed` to what `postMessage` has to clone. */
export function toPayload(packed: Outcome): Payload {
  // Plain data has only the root part. Cloning the empty lists around it costs as much as a small value.
  if (packed.parts.length === 1 && !packed.isThrown)
    return { value: (packed.parts[0] as [string, unknown[]])[1][0] }
  // A view of a larger buffer is copied, or the whole buffer would be cloned. Several views other than
  // Buffers may share their memory intentionally.
  packed.attachments = packed.attachments.map((bytes, _, all) =>
    (Buffer.isBuffer(bytes) || (bytes instanceof Uint8Array && all.length === 1)) &&
    bytes.length < bytes.buffer.byteLength &&
    !(bytes.buffer instanceof SharedArrayBuffer)
      ? new Uint8Array(bytes)
      : bytes,
  )
  return packed
}

/** The value in a job's `payload`, whose path starts with `name`. */
export const unpackPayload = (payload: Payload, name: string) =>
  'value' in payload ? payload.value : thread.unpack(payload, name)

/** Returns the result in a reply's `payload`, or throws its error. */
export const unwrapPayload = (payload: Payload) =>
  'value' in payload ? payload.value : thread.unwrap(payload)

const usesToJson = (kind: string) => kind === 'instance'

/** Packs a function's arguments. An instance with `toJSON` is sent as that method's result. */
export const packArguments = (args: unknown[]) =>
  toPayload(thread.pack(args, 'arguments', { usesToJson }))

/** Packs a request's options. Instances are rejected, since a copy of an agent or a store would not work. */
export const packOptions = (options: object) =>
  toPayload(
    thread.pack(options, '', {
      usesToJson,
      describeUnsupported: (kind, value, description) =>
        kind === 'instance' && value.constructor.name !== 'Url'
          ? description
          : describeUnsupported(kind, value),
      createError: (path, description) =>
        invalidOption(
          path,
          `is ${description}, which cannot be sent to another thread; use makeSync, and make it there`,
        ),
    }),
  )
