// The build for runtimes without Node streams. Its bodies are like those of the fetch transport.

import type { ByteStream } from '@hoplet/payload'

/** A body that pulls from `chunks` on demand. `close` is called when it ends, fails or is destroyed. `received` resolves when all chunks have arrived. */
export function createChunkedBody(
  chunks: AsyncIterator<Uint8Array>,
  close: () => void,
  received?: Promise<unknown>,
): ByteStream {
  const listeners: (() => void)[] = []
  let interrupt: ((error: unknown) => void) | undefined
  const getError = () => body.errored ?? new Error('the response was destroyed')
  const body = {
    destroyed: false,
    readableEnded: false,
    errored: undefined as unknown,
    once: (event: string, listener: () => void) =>
      event === 'received' ? received?.then(listener) : listeners.push(listener),
    destroy(error?: unknown) {
      if (body.destroyed) return
      Object.assign(body, { destroyed: true, errored: error })
      interrupt?.(getError())
      close()
      chunks.return?.().catch(() => {})
      for (const listener of listeners.splice(0)) listener()
    },
    async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void, void> {
      try {
        while (!body.readableEnded) {
          if (body.destroyed) throw getError()
          const next = await new Promise<IteratorResult<Uint8Array>>((resolve, reject) => {
            interrupt = reject
            chunks.next().then(resolve, reject)
          })
          if (next.done) body.readableEnded = true
          else yield next.value
        }
      } catch (error) {
        body.destroy(error)
        throw error
      } finally {
        body.destroy()
      }
    },
  }
  void received?.then(() => Object.assign(body, { complete: true }))
  return body
}

async function* yieldOnce(bytes: Uint8Array) {
  yield bytes
}

/** A body with a copy of `bytes`, since its reader may mutate them. */
export const createBytesBody = (bytes: Uint8Array): ByteStream =>
  Object.assign(
    createChunkedBody(yieldOnce(new Uint8Array(bytes)), () => {}),
    { complete: true },
  )
