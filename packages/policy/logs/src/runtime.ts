import { channel } from 'node:diagnostics_channel'
import zlib from 'node:zlib'

/** The part of a diagnostics channel that is used. */
export type Channel = { hasSubscribers: boolean; publish(message: unknown): void }

/** The channel for one event of an exchange. */
export const getChannel = (event: string): Channel => channel(`hoplet:request:${event}`)

/** Writes lines to stderr. */
export const writeLine = (text: string): unknown => process.stderr.write(`${text}\n`)

/** Decodes gzip, deflate, br or zstd. It throws for any other, and past `maxOutputLength`. */
export function decompress(coding: string, bytes: Uint8Array, maxOutputLength: number): Uint8Array {
  if (/zstd/i.test(coding)) return zlib.zstdDecompressSync(bytes, { maxOutputLength })
  return (/br/i.test(coding) ? zlib.brotliDecompressSync : zlib.unzipSync)(bytes, {
    maxOutputLength,
  })
}
