interface Reader {
  pull(callback: (status: number, chunk?: ArrayBuffer) => void): void
}

/** The statuses that `pull` reports: at the end, and with each chunk before it. */
const [END, MORE] = [0, 1]

/**
 * The bytes of a Blob, or undefined if it is file-backed, as from `fs.openAsBlob`. Node has no public
 * API for this, but its internal reader responds synchronously for an in-memory Blob.
 */
export function readBlobSync(blob: Blob): Uint8Array[] | undefined {
  const internals = blob.slice() as unknown as Record<symbol, { getReader?(): Reader } | undefined>
  const key = Object.getOwnPropertySymbols(internals).find(
    ({ description }) => description === 'kHandle',
  )
  const reader = key && internals[key]?.getReader?.()
  const chunks: Uint8Array[] = []
  if (!blob.size) return chunks
  for (;;) {
    let lastStatus: number | undefined
    reader?.pull((status, chunk) => {
      lastStatus = status
      if (chunk) chunks.push(new Uint8Array(chunk))
    })
    if (lastStatus !== MORE) return lastStatus === END ? chunks : undefined
  }
}
