// The build for runtimes that have CompressionStream and no zlib.

import { invalidOption } from '@hoplet/message'

/** The content codings that this runtime supports. */
export const CODINGS: string[] = ['gzip', 'deflate']

/** Compresses `chunks` incrementally. An error of the source is thrown to the reader. */
export async function* compressStream(
  coding: string,
  chunks: AsyncIterable<Uint8Array> | Uint8Array[],
): AsyncIterable<Uint8Array> {
  // A direct reference makes Next.js warn about every edge route, even one that does not compress.
  const Stream: typeof CompressionStream | undefined = Reflect.get(globalThis, 'CompressionStream')
  if (!Stream) throw invalidOption('compress', 'needs CompressionStream, which this runtime lacks')
  const { readable, writable } = new Stream(coding as CompressionFormat)
  const [reader, writer] = [readable.getReader(), writable.getWriter()]
  const writeChunks = async () => {
    for await (const chunk of chunks) await writer.write(chunk as Uint8Array<ArrayBuffer>)
    await writer.close()
  }
  writeChunks().catch((error) => writer.abort(error).catch(() => {}))
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    reader.cancel().catch(() => {})
  }
}

export async function compressBytes(coding: string, bytes: Uint8Array): Promise<Uint8Array> {
  const chunks: BlobPart[] = []
  for await (const chunk of compressStream(coding, [bytes])) chunks.push(chunk as BlobPart)
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}
