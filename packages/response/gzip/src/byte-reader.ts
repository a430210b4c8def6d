export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

/** `chunks` as an async generator. */
export async function* toGenerator(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  yield* chunks
}

/** A chunk reader with pushback. */
export class ByteReader {
  #source: AsyncGenerator<Uint8Array, void>
  /** A stack: the last item is read next. */
  #unshifted: Uint8Array[] = []

  constructor(chunks: Chunks) {
    this.#source = toGenerator(chunks)
  }

  /** The next non-empty chunk, or undefined at the end. */
  async next(): Promise<Uint8Array | undefined> {
    let chunk = this.#unshifted.pop()
    while (!chunk?.length) {
      const { done, value } = await this.#source.next()
      if (done) return undefined
      chunk = value
    }
    return chunk
  }

  /** Pushes back `bytes`, which must be the last ones read. */
  unshift(bytes: Uint8Array): void {
    if (bytes.length) this.#unshifted.push(bytes)
  }

  /** The next `count` bytes, or fewer at the end. */
  async take(count: number): Promise<Buffer> {
    const chunks: Uint8Array[] = []
    for (let missing = count; missing > 0;) {
      const chunk = await this.next()
      if (!chunk) break
      chunks.push(chunk.subarray(0, missing))
      this.unshift(chunk.subarray(missing))
      missing -= chunk.length
    }
    return Buffer.concat(chunks)
  }

  /** Like `take`, without consuming the bytes. */
  async peek(count: number): Promise<Buffer> {
    const chunk = await this.next()
    if (chunk) this.unshift(chunk)
    if (chunk && chunk.length >= count) return Buffer.from(chunk.subarray(0, count))
    const bytes = await this.take(count)
    this.unshift(bytes)
    return bytes
  }

  close(): void {
    this.#source.return().catch(() => {})
  }
}
