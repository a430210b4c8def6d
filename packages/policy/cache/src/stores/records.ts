import type { Awaitable } from '@hoplet/message'
import type { Entry, Index } from '../entry'

/** Lets a process detect another's writes: each write gives its resource a new mark. */
export interface WriteMarks {
  /** Empty if there is none. */
  read(resource: string): Promise<string>
  renew(resource: string): Promise<void>
}

/** The cache's interface to a store. A key may contain any text, including credentials. */
export interface Records {
  get(key: string): Awaitable<Entry | Index | undefined>
  set(key: string, record: Entry | Index, ttl: number): Awaitable<unknown>
  delete(key: string): Awaitable<unknown>
  /** Returns a form of `key` that is safe to store, which `deleteByStoreKey` accepts. */
  getStoreKey(key: string): Awaitable<string>
  deleteByStoreKey(name: string): Awaitable<unknown>
  clear(): Awaitable<unknown>
  /** Only a store that other processes can share has these. */
  marks?: WriteMarks
}
