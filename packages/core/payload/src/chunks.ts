/** Below this size, per-object overhead is a large part of a chunk's memory. */
const MAX_COALESCED_BYTES = 4096

/**
 * Appends `chunk` to `chunks`. Small chunks are coalesced, so that memory is proportional to the
 * byte count.
 */
export function addChunk(chunks: Uint8Array[], chunk: Uint8Array): void {
  if (!chunk.length) return
  const last = chunks.at(-1)
  // Only chunks of similar length are coalesced, or `last` would be copied for each new byte.
  if (!last || last.length + chunk.length > MAX_COALESCED_BYTES || last.length > 2 * chunk.length) {
    chunks.push(chunk)
    return
  }
  // A Buffer from Node's pool would retain the whole pool.
  const joined = new Uint8Array(last.length + chunk.length)
  joined.set(last)
  joined.set(chunk, last.length)
  chunks.pop()
  addChunk(chunks, joined)
}
