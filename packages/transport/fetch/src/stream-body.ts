import type { Awaitable, BodySource, RequestOptions } from '@hoplet/message'
import { isBrowser } from '@hoplet/payload'
import { uploadChunks } from '@hoplet/upload/internal'
import type { Supervisor } from './supervisor'

/** Converts a streamed source to a fetch body. */
export function createStreamBody(
  source: BodySource,
  length: number | undefined,
  options: RequestOptions,
  { recordActivity }: Supervisor,
): Awaitable<BodyInit> {
  const chunks = uploadChunks(source, length, options)
  // Browsers stream uploads only over HTTP/2, and some stringify the stream.
  if (isBrowser()) return readBlob(chunks, recordActivity)
  return new ReadableStream({
    async pull(queue) {
      const { done, value } = await chunks.next()
      recordActivity(done ? 'response' : 'send')
      if (done) queue.close()
      else queue.enqueue(value)
    },
  })
}

/** Reads `chunks` into a Blob. Each is copied, since the source may reuse its buffer. */
async function readBlob(
  chunks: AsyncIterable<Uint8Array>,
  recordActivity: Supervisor['recordActivity'],
): Promise<Blob> {
  const parts: BlobPart[] = []
  for await (const chunk of chunks) {
    parts.push(new Uint8Array(chunk))
    recordActivity('send')
  }
  recordActivity('response')
  return new Blob(parts)
}
