import type { Awaitable, ByteStream } from './types'

/** How a body ended: fully read, failed with `error`, or dropped by its consumer. */
export type BodyEnd =
  { how: 'ended' | 'dropped'; error?: undefined } | { how: 'failed'; error: unknown }

/**
 * The non-public members of hoplet's responses, named as in Node streams. A third-party response
 * may lack all of them.
 */
export interface ResponseStream extends ByteStream {
  complete?: boolean
  /** Set if the response arrived while the request body was still being sent. */
  uploading?: Promise<unknown>
  destroyed?: boolean
  closed?: boolean
  errored?: unknown
  readableEnded?: boolean
  once?(event: 'close' | 'received', listener: () => void): unknown
  emit?(event: string, ...values: unknown[]): boolean
  resume?(): unknown
  takeChunks?(onChunk: (chunk: Uint8Array) => void): Awaitable<void>
}

/** How `body` ended, or undefined if it is still open. */
export function getBodyEnd(body: ByteStream): BodyEnd | undefined {
  const { readableEnded, destroyed, errored } = body as ResponseStream
  if (readableEnded) return { how: 'ended' }
  if (!destroyed) return undefined
  // Node destroys a stream with an AbortError when its consumer exits a `for await` loop.
  const hasFailed = errored && (errored as Error).name !== 'AbortError'
  return hasFailed ? { how: 'failed', error: errored } : { how: 'dropped' }
}
