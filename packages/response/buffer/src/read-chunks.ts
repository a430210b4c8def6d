import type { Awaitable, HttpResponse } from '@hoplet/message'

/**
 * The members of a Node stream that allow reading it with less overhead than its async iterator.
 */
interface EmittingResponse extends HttpResponse {
  /**
   * A transport's fast path for delivering chunks. Returns no promise if all have already arrived.
   */
  takeChunks?(onChunk: (chunk: Uint8Array) => void): Awaitable<void>
  readableDidRead?: boolean
  destroyed?: boolean
  errored?: unknown
  on?(event: string, listener: (value: never) => void): EmittingResponse
  listenerCount?(event: string): number
  resume?(): unknown
  complete?: boolean
  /** Only Node's IncomingMessage has these. Once `complete`, its buffer holds the whole body. */
  rawHeaders?: string[]
  read?(): Uint8Array | null
}

async function iterateChunks(res: HttpResponse, onChunk: (chunk: Uint8Array) => void) {
  for await (const chunk of res) onChunk(chunk)
}

/** Calls `onChunk` with each chunk of `res`. If it throws, the read fails with that error. */
export function readChunks(
  res: EmittingResponse,
  onChunk: (chunk: Uint8Array) => void,
): Awaitable<void> {
  // `takeChunks` emits no events, so an observed stream is read as a stream.
  if (res.takeChunks && !res.listenerCount?.('end')) return res.takeChunks(onChunk)
  if (!res.on || res.destroyed) return iterateChunks(res, onChunk)
  return new Promise((resolve, reject) => {
    if (res.complete && res.rawHeaders && res.read) {
      // Waits until the socket is back in its pool, so that the next request can reuse it.
      res.on?.('close', () => (res.errored ? reject(res.errored) : resolve()))
      for (let chunk = res.read(); chunk; chunk = res.read()) onChunk(chunk)
      return
    }
    let hasEnded = false
    res.on?.('data', (chunk: Uint8Array) => {
      try {
        onChunk(chunk)
      } catch (error) {
        reject(error)
        res.destroy?.()
      }
    })
    res.on?.('end', () => {
      hasEnded = true
      resolve()
    })
    res.on?.('error', reject)
    res.on?.('close', () => hasEnded || reject(new Error('the response was destroyed')))
    res.resume?.()
  })
}
