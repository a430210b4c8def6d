// The build for fetch, whose responses are only iterable.
import type { HttpResponse } from '@hoplet/message'

/** Calls `onChunk` with each chunk of `res`. If it throws, the read fails with that error. */
export async function readChunks(
  res: HttpResponse,
  onChunk: (chunk: Uint8Array) => void,
): Promise<void> {
  const { takeChunks } = res as { takeChunks?(take: typeof onChunk): unknown }
  // A Node stream's `takeChunks` emits no events, and would bypass its observers.
  if (takeChunks && !('pipe' in res)) return void (await takeChunks.call(res, onChunk))
  for await (const chunk of res) onChunk(chunk)
}
