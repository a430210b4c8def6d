import { createRandomToken, toBase64, toBytes, toHex } from '@hoplet/payload'
import type { Entry, Index } from '../entry'
import type { CacheStore } from '../settings'
import { rejectOnStoreError } from './error-events'
import type { Records } from './records'

// The stored format, which docs/cache.md describes. Later versions must still read this one.
const VERSION = 1

/**
 * Resources share 4,096 marks, selected by this many hash digits, so that writes cannot fill a
 * store.
 */
const MARK_DIGITS = 3
/** A mark must outlive the downloads that are in progress. */
const MARK_TTL_MS = 24 * 60 * 60_000

type Stored = Entry | Index | { mark: string }

async function computeSha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', toBytes(text) as BufferSource)
  return toHex(new Uint8Array(digest))
}

/** Returns the key that is passed to the store. It reveals neither the URL nor the user. */
const hashStoreKey = async (key: string) => `hoplet-${await computeSha256(key)}`

async function encodeRecord(storeKey: string, record: Stored): Promise<string> {
  const json = JSON.stringify(
    'body' in record ? { ...record, body: toBase64(record.body) } : record,
  )
  return `hoplet-cache ${VERSION} ${await computeSha256(storeKey + json)}\n${json}`
}

async function decodeRecord(storeKey: string, text: unknown): Promise<Stored | undefined> {
  const [line = '', version, checksum] = /^hoplet-cache (\d+) (\w+)\n/.exec(String(text)) ?? []
  if (Number(version) > VERSION) return undefined
  const json = String(text).slice(line.length)
  if (checksum !== (await computeSha256(storeKey + json))) throw new CorruptRecordError()
  const record = JSON.parse(json)
  return 'body' in record ? { ...record, body: Uint8Array.fromBase64(record.body) } : record
}

/** A store returned something other than what was written. The store itself is working. */
export class CorruptRecordError extends Error {
  override message = 'it returned a corrupt record'
}

/** Treats a corrupt record as absent, and rethrows any other error. */
export function ignoreCorruptRecord(error: unknown): undefined {
  if (!(error instanceof CorruptRecordError)) throw error
}

const getMarkKey = async (resource: string) =>
  `mark ${(await computeSha256(resource)).slice(0, MARK_DIGITS)}`

/** Records as checksummed text in a store outside this process. */
export function createEncodedRecords(userStore: CacheStore): Records {
  const store = rejectOnStoreError(userStore)
  async function get(key: string) {
    const storeKey = await hashStoreKey(key)
    const text = await store.get(storeKey)
    return text == null ? undefined : decodeRecord(storeKey, text)
  }
  async function set(key: string, record: Stored, ttl: number) {
    const storeKey = await hashStoreKey(key)
    // Keyv reports a failed write this way.
    const result = await store.set(storeKey, await encodeRecord(storeKey, record), Math.ceil(ttl))
    if (result === false) throw new Error('it rejected a write')
  }
  return {
    get: get as Records['get'],
    set,
    delete: async (key) => store.delete(await hashStoreKey(key)),
    getStoreKey: hashStoreKey,
    deleteByStoreKey: (name) => store.delete(name),
    clear: () => store.clear(),
    marks: {
      async read(resource) {
        const record = await get(await getMarkKey(resource)).catch(ignoreCorruptRecord)
        return record && 'mark' in record ? record.mark : ''
      },
      renew: async (resource) =>
        set(await getMarkKey(resource), { mark: createRandomToken() }, MARK_TTL_MS),
    },
  }
}
