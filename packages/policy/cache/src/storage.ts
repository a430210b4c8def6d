import { type Awaitable, andThen } from '@hoplet/message'
import { createRandomToken } from '@hoplet/payload'
import { BatchQueue, PendingOperations } from './concurrency'
import type { Entry, Index } from './entry'
import { type CacheRequest, getCustomHeadersKey, getVariantKey } from './request'
import { parseNameList } from './rules/directives'
import type { CacheSettings } from './settings'
import { reportFailure, withStoreTimeout } from './stores/failures'
import { CorruptRecordError, ignoreCorruptRecord } from './stores/format'
import type { Records } from './stores/records'

/** The maximum number of Vary name lists in one URL's index. */
const MAX_VARIES = 4
/** The maximum number of entries in one URL's index. Further entries are not deleted with it, but expire. */
const MAX_LISTED = 64
/** How long a stale entry is kept for validation. */
const GRACE_MS = 24 * 60 * 60_000

/** The result of a lookup. */
export interface LookupResult {
  entry?: Entry
  /** The generation of the URL at that time, if it had one. */
  generation?: string
  /** Whether the store failed, in which case the response is not stored. */
  hasFailed?: boolean
}

/** The state of an in-flight request, which decides whether its response may be stored. */
export interface WriteTicket extends LookupResult {
  /** Set by an invalidation of the URL in this process. */
  isInvalidated?: boolean
  /** The URL's mark from before the request was sent, in a store that has marks. */
  mark?: string
}

interface Insertion {
  request: CacheRequest
  entry: Entry
  ticket: WriteTicket
  ttl: number
  /** The entry's key, set once the index has accepted it. */
  key?: string
}

const getOwner = ({ settings, identity, route }: CacheRequest) =>
  (settings.shared ? '' : identity) + route

const getOwnerKey = (request: CacheRequest) => `${request.resource}\n${getOwner(request)}`

const getEntryKey = (request: CacheRequest, { generation }: Index, names: string[]) =>
  `${generation}\n${getOwner(request)}\n${getVariantKey(request, names)}${getCustomHeadersKey(request, names)}`

const keepSeeded = (record: unknown) =>
  (record as Entry | undefined)?.isSeeded ? record : undefined

const getVaryNames = ({ headers }: Entry) =>
  [...new Set(parseNameList(headers.vary))].filter((name) => name !== '*').sort()

/**
 * The entries in one store, by URL, user and variant. Operations on one URL run concurrently.
 * An entry is reachable only through the generation in its URL's index, which an invalidation
 * deletes. So an invalidation waits only for index writes, and cancels all earlier insertions.
 */
export class EntryStorage {
  #tickets = new Map<string, Set<WriteTicket>>()
  /** By resource. */
  #invalidations = new PendingOperations()
  #removals = new PendingOperations()
  /** By resource and owner. */
  #insertions = new PendingOperations()
  #indexWrites = new BatchQueue(this.#writeIndex.bind(this))
  #entryWrites = new BatchQueue(this.#writeEntry.bind(this))

  constructor(private readonly records: Records) {}

  /** The newest entry that matches a request. It never rejects. */
  find(request: CacheRequest): Awaitable<LookupResult> {
    const { resource, settings } = request
    if (this.#invalidations.waitFor(resource) || this.#removals.waitFor(resource)) return {}
    const pendingLookup = andThen(this.#find(request), (lookup) => {
      // A redirect's response is stored in the background, possibly after its call has resolved.
      const inserting = !lookup.entry && this.#insertions.waitFor(getOwnerKey(request))
      return inserting ? inserting.then(() => this.#find(request)) : lookup
    })
    const lookup = withStoreTimeout(pendingLookup, settings) as Awaitable<LookupResult>
    if (!(lookup instanceof Promise)) return lookup
    return lookup.catch((cause) => {
      reportFailure(this, settings, cause)
      return { hasFailed: !(cause instanceof CorruptRecordError) }
    })
  }

  /** Subscribes `ticket` to the invalidations of its URL, and returns the function that unsubscribes it. */
  register({ resource }: CacheRequest, ticket: WriteTicket): () => void {
    const tickets = this.#tickets.get(resource) ?? new Set()
    this.#tickets.set(resource, tickets.add(ticket))
    return () => tickets.delete(ticket) && !tickets.size && this.#tickets.delete(resource)
  }

  /** Sets `ticket.mark` before its request is sent. It never rejects. */
  stamp({ resource, settings }: CacheRequest, ticket: WriteTicket): Promise<void> | undefined {
    const { marks } = this.records
    if (!marks || ticket.hasFailed) return undefined
    return Promise.resolve(withStoreTimeout(marks.read(resource), settings)).then(
      (mark) => {
        ticket.mark = mark
      },
      (cause) => {
        ticket.hasFailed = ticket.isInvalidated = true
        reportFailure(this, settings, cause)
      },
    )
  }

  /** Stores an entry, unless its URL was invalidated since the ticket's request was sent. */
  put(request: CacheRequest, entry: Entry, requestTicket: WriteTicket = {}): Promise<void> {
    const { resource, settings } = request
    const ticket = { ...requestTicket }
    const usableMs =
      Math.max(entry.lifetime, settings.ttl ?? 0) +
      Math.max(entry.staleIfError, entry.staleWhileRevalidate)
    const ttl = Math.min(usableMs, 2 ** 41) + GRACE_MS
    const insertion: Insertion = { request, entry, ticket, ttl }
    const inserting = this.#runWithTimeout(settings, async () => {
      await this.#invalidations.waitFor(resource)
      if (!ticket.isInvalidated) await this.#indexWrites.add(resource, insertion, settings)
      if (!insertion.key) return
      await this.#entryWrites.add(insertion.key, insertion, settings)
      // A store has no locks, so another process may have invalidated the URL meanwhile.
      if (ticket.mark !== undefined && ticket.mark !== (await this.records.marks?.read(resource)))
        await Promise.all([this.records.delete(insertion.key), this.#deleteResource(resource)])
      else if (ticket.isInvalidated) await this.records.delete(insertion.key)
    })
    const unregister = this.register(request, ticket)
    return this.#insertions.add(getOwnerKey(request), inserting).finally(unregister)
  }

  /** Removes the entries that match one request, including those that are being stored. */
  remove(request: CacheRequest): Promise<void> {
    const removing = this.#runWithTimeout(request.settings, async () => {
      await this.#insertions.waitFor(getOwnerKey(request))
      const index = await this.#readRecord<Index>(request.resource)
      for (const names of index?.varies ?? [])
        await this.records.delete(getEntryKey(request, index as Index, names))
    })
    return this.#removals.add(request.resource, removing)
  }

  /** Removes a URL for every user and variant. */
  invalidate(resource: string, settings: CacheSettings): Promise<void> {
    for (const ticket of this.#tickets.get(resource) ?? []) ticket.isInvalidated = true
    // The tickets stay invalidated, so later invalidations need not visit them.
    this.#tickets.get(resource)?.clear()
    this.#tickets.delete(resource)
    const invalidating = this.#runWithTimeout(settings, async () => {
      await this.#indexWrites.waitFor(resource)
      // This comes first, since a store that is full can still delete.
      await this.#deleteResource(resource)
      if (!this.records.marks) return
      await this.records.marks.renew(resource)
      // Another process may have stored an old response just before the new mark.
      await this.records.delete(resource)
    })
    return this.#invalidations.add(resource, invalidating)
  }

  async clear(): Promise<void> {
    for (const tickets of this.#tickets.values())
      for (const ticket of tickets) ticket.isInvalidated = true
    await Promise.all([this.#insertions.waitForAll(), this.#invalidations.waitForAll()])
    await this.records.clear()
  }

  /** Adds the insertions that are still valid to the index of `resource`, and sets their `key`. */
  async #writeIndex(resource: string, insertions: Insertion[]): Promise<void> {
    const [stored, mark] = await Promise.all([
      this.#readRecord<Index>(resource),
      this.records.marks?.read(resource),
    ])
    let index = stored ?? { generation: createRandomToken(), varies: [], expiresAt: 0 }
    let isChanged = false
    for (const insertion of insertions) {
      const { request, entry, ticket, ttl } = insertion
      if (ticket.isInvalidated || (ticket.mark ?? mark) !== mark) continue
      if (ticket.generation && ticket.generation !== index.generation) continue
      const names = getVaryNames(entry)
      const otherVaries = index.varies.filter((list) => list.join() !== names.join())
      insertion.key = getEntryKey(request, index, names)
      const listed = index.entries ?? []
      const name = listed.length < MAX_LISTED && (await this.records.getStoreKey(insertion.key))
      const entries = name && !listed.includes(name) ? [...listed, name] : listed
      const hasVary = otherVaries.length < index.varies.length
      if (entries === listed && hasVary && index.expiresAt >= Date.now() + ttl) continue
      const varies = [names, ...otherVaries].slice(0, MAX_VARIES)
      const expiresAt = Math.max(Date.now() + 2 * ttl, index.expiresAt)
      index = { generation: index.generation, varies, entries, expiresAt }
      isChanged = true
    }
    if (isChanged) await this.records.set(resource, index, index.expiresAt - Date.now())
  }

  /** Stores the newest of the insertions and the stored entry: downloads may end out of order. */
  async #writeEntry(key: string, insertions: Insertion[]): Promise<void> {
    const { entry, ttl } = insertions.reduce((newest, other) =>
      other.entry.receivedAt >= newest.entry.receivedAt ? other : newest,
    )
    const stored = await this.#readRecord<Entry>(key)
    if (!stored || stored.receivedAt <= entry.receivedAt) await this.records.set(key, entry, ttl)
  }

  async #deleteResource(resource: string): Promise<void> {
    const index = await this.#readRecord<Index>(resource).catch(() => undefined)
    await this.records.delete(resource)
    await Promise.all(index?.entries?.map((name) => this.records.deleteByStoreKey(name)) ?? [])
  }

  #find(request: CacheRequest): Awaitable<LookupResult> {
    return andThen(this.records.get(request.resource) as Awaitable<Index | undefined>, (index) => {
      if (!index) return {}
      const readVariants = (target: CacheRequest) =>
        index.varies.map((names) => this.records.get(getEntryKey(target, index, names)))
      // A seed has no route, and matches every route.
      const seeds = request.route ? readVariants({ ...request, route: '' }) : []
      const reads = [...readVariants(request), ...seeds.map((read) => andThen(read, keepSeeded))]
      const candidates = reads[0] instanceof Promise ? Promise.all(reads) : reads
      return andThen(candidates as Awaitable<(Entry | undefined)[]>, (entries) => ({
        generation: index.generation,
        entry: entries.reduce(
          (a, b) => (!a || (b && b.receivedAt > a.receivedAt) ? b : a),
          undefined,
        ),
      }))
    })
  }

  /** Reads a record that is about to be replaced, so a damaged one counts as absent. */
  async #readRecord<Kind extends Entry | Index>(key: string): Promise<Kind | undefined> {
    try {
      return (await this.records.get(key)) as Kind | undefined
    } catch (error) {
      return ignoreCorruptRecord(error)
    }
  }

  #runWithTimeout(settings: CacheSettings, operation: () => Promise<void>): Promise<void> {
    return withStoreTimeout(operation(), settings) as Promise<void>
  }
}
