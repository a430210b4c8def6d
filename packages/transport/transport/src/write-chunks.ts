/** The part of a Node writable stream that an upload needs. */
interface Sink {
  destroyed: boolean
  write(chunk: Uint8Array, written: () => void): boolean
  end(): unknown
  on(event: 'close', listener: () => void): this
  off(event: 'close', listener: () => void): this
}

/** Resolves when `sink` accepts more data. A ClientRequest stops emitting 'drain' once it has a response. */
const write = (sink: Sink, chunk: Uint8Array) =>
  new Promise<void>((resolve) => {
    const done = () => {
      sink.off('close', done)
      resolve()
    }
    if (sink.on('close', done).write(chunk, done)) done()
  })

/** Writes `chunks` with backpressure while `shouldContinue` returns true, and ends `sink`. */
export async function writeChunks(
  sink: Sink,
  chunks: AsyncIterable<Uint8Array>,
  shouldContinue: () => boolean,
  onActivity: () => void,
): Promise<void> {
  for await (const chunk of chunks) {
    if (!shouldContinue() || sink.destroyed) return
    await write(sink, chunk)
    onActivity()
  }
  if (shouldContinue()) sink.end()
}
