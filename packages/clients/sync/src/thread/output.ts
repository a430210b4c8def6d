import { writeSync } from 'node:fs'

const sleepCell = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ new SharedArrayBuffer(4))

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset += writeSync(descriptor, bytes, offset)
    } catch (error) {
      // EAGAIN means that the pipe is full, so the write is retried. After any other error there is no
      // reader.
      if ((error as { code?: string }).code !== 'EAGAIN') return
      Atomics.wait(sleepCell, 0, 0, 1)
    }
  }
}

/**
 * Writes the worker's output directly to the file descriptors. It would otherwise wait for the blocked
 * thread, and be lost on exit.
 */
export function redirectOutput(): void {
  for (const [descriptor, stream] of [
    [1, process.stdout],
    [2, process.stderr],
  ] as const) {
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined
      writeAll(descriptor, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)
      const done = rest.at(-1)
      if (typeof done === 'function') process.nextTick(done)
      return true
    }
  }
}
