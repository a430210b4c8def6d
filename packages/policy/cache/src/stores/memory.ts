import { LRUCache } from 'lru-cache'
import type { Entry, Index } from '../entry'
import type { Records } from './records'

/** The approximate V8 memory for a record's objects, beyond its text and bytes. */
const OVERHEAD_BYTES = 512

const estimateRecordSize = (record: Entry | Index, key: string) =>
  OVERHEAD_BYTES +
  key.length +
  ('body' in record
    ? record.body.length + JSON.stringify(record.headers).length
    : (record.entries?.join().length ?? 0))

/** Records as objects in this process, evicted in LRU order above `maxBytes`. */
export function createMemoryRecords(maxBytes: number): Records {
  // lru-cache requires a positive integer, and `maxBytes` may be 0, fractional or Infinity.
  const maxSize = Math.min(Math.floor(maxBytes) || 1, Number.MAX_SAFE_INTEGER)
  const records = new LRUCache<string, Entry | Index>({
    maxSize,
    sizeCalculation: estimateRecordSize,
  })
  return {
    get: (key) => records.get(key),
    set(key, record) {
      // The body is copied, since a small Buffer retains the whole of Node's buffer pool.
      const copy = 'body' in record ? { ...record, body: new Uint8Array(record.body) } : record
      records.set(key, copy)
    },
    delete: (key) => records.delete(key),
    getStoreKey: (key) => key,
    deleteByStoreKey: (key) => records.delete(key),
    clear: () => records.clear(),
  }
}
