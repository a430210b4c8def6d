// Creates response bodies as Readables, like those of the Node transports.

import { Readable } from 'node:stream'
import type { ByteStream } from '@hoplet/payload'
import { toBytes } from '@hoplet/payload'
import { markReceived } from '@hoplet/payload/internal'

class BufferedBody extends Readable {
  complete = true
  #isTaken = false

  constructor(private bytes: Uint8Array | undefined) {
    super()
  }

  // @ts-expect-error: Node's declarations make a plain property of this getter
  override get readableEnded(): boolean {
    return this.#isTaken || Reflect.get(Readable.prototype, 'readableEnded', this)
  }

  /** Passes the body to `buffer` without starting the stream. */
  takeChunks(onChunk: (chunk: Uint8Array) => void): void {
    if (!this.bytes) throw new Error('an earlier step has read the body')
    onChunk(this.bytes)
    this.bytes = undefined
    this.#isTaken = true
  }

  override _read(): void {
    if (this.bytes?.length) this.push(this.bytes)
    this.bytes = undefined
    this.push(null)
  }
}

/** A body with a copy of `bytes`, since its reader may mutate them. */
export const createBytesBody = (bytes: Uint8Array): ByteStream =>
  new BufferedBody(Buffer.from(bytes))

/** A body that pulls from `chunks` on demand. `close` is called when it ends, fails or is destroyed. `received` resolves when all chunks have arrived. */
export function createChunkedBody(
  chunks: AsyncIterator<Uint8Array>,
  close: () => void,
  received?: Promise<unknown>,
): ByteStream {
  const body = new Readable({
    async read() {
      try {
        let next = await chunks.next()
        // After an empty chunk the stream would not call `read` again.
        while (!next.done && !next.value.length) next = await chunks.next()
        this.push(next.done ? null : toBytes(next.value))
      } catch (error) {
        this.destroy(error as Error)
      }
    },
    destroy(error, done) {
      close()
      chunks.return?.().catch(() => {})
      // As with IncomingMessage, an error without a listener does not crash the process.
      done(this.listenerCount('error') ? error : null)
    },
  })
  void received?.then(() => markReceived(body))
  return body
}
