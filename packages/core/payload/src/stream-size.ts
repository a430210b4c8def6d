import { getBuiltinModule } from './host/builtin'
import type { Awaitable } from './types'

interface SizedStream {
  readableDidRead?: boolean
  readableEncoding?: string | null
  path?: string | Uint8Array
  bytesRead?: number
  start?: number
  end?: unknown
  httpVersion?: string
  headers?: { 'content-length'?: string }
}

async function getFileSize({ path, start = 0, end }: SizedStream) {
  const fs = getBuiltinModule('fs')
  // A missing file is reported by the stream, when it is read.
  const stats = await fs?.promises.stat(path as string).catch(() => undefined)
  // Virtual files in /proc and /sys report size 0, or size 4096 with no blocks.
  if (!stats?.isFile() || !stats.size || (stats.size === 4096 && !stats.blocks)) return undefined
  return Math.max(0, Math.min(stats.size, typeof end === 'number' ? end + 1 : Infinity) - start)
}

/** The size of an unread file stream or IncomingMessage. It is unknown for any other stream. */
export function getStreamSize(stream: SizedStream | object): Awaitable<number | undefined> {
  const { readableDidRead, readableEncoding, path, bytesRead, httpVersion, headers } =
    stream as SizedStream
  if (readableDidRead || readableEncoding) return undefined
  if (path && bytesRead !== undefined) return getFileSize(stream)
  const length = httpVersion && headers?.['content-length']
  return length ? Number(length) : undefined
}
