import type { Cookie, CookieJar, ErrorCallback } from 'tough-cookie'

type ToughCookie = typeof import('tough-cookie')

/** Chromium's limits. A site is a registrable domain with all its subdomains. */
const [MAX_PER_SITE, MAX_TOTAL] = [180, 3300]
const MAX_COOKIE_LENGTH = 4096

/** An eviction sorts the cookies, so it runs only once a limit is exceeded by this many. */
const [SITE_MARGIN, TOTAL_MARGIN] = [30, 300]

/** The fields that identify a cookie, whichever value it currently has. */
type CookieKey = Pick<Cookie, 'domain' | 'path' | 'key'>

/** A cookie that counts toward the limits. */
interface Entry extends CookieKey {
  id: string
  site: string
}

const getUseTime = ({ lastAccessed }: Cookie) => (lastAccessed as Date | null)?.getTime?.() ?? 0

/** tough-cookie's `expiryTime` converts a Date to a string, which costs more than the rest of an eviction. */
const getExpiryTime = (cookie: Cookie) =>
  cookie.maxAge == null && cookie.expires instanceof Date
    ? cookie.expires.getTime()
    : (cookie.expiryTime() ?? Infinity)

function isEmpty(object: object | undefined): boolean {
  for (const _ in object) return false
  return true
}

/** A factory, because tough-cookie is loaded on first use. */
function createLimitedStoreClass({ MemoryCookieStore, getPublicSuffix }: ToughCookie) {
  return class extends MemoryCookieStore {
    /** A cookie that the base class has removed keeps its entry until an eviction. */
    #entriesById = new Map<string, Entry>()
    #entriesBySite = new Map<string, Set<Entry>>()

    override putCookie(cookie: Cookie): Promise<void>
    override putCookie(cookie: Cookie, done: ErrorCallback): void
    override putCookie(cookie: Cookie, done?: ErrorCallback): unknown {
      if (cookie.key.length + cookie.value.length <= MAX_COOKIE_LENGTH) {
        const isNew = !this.#findCurrent(cookie)
        super.putCookie(cookie)
        if (isNew) this.#enforceLimits(cookie)
      }
      return done ? done(null) : Promise.resolve()
    }

    #findCurrent({ domain, path, key }: CookieKey): Cookie | undefined {
      return this.idx[domain as string]?.[path as string]?.[key]
    }

    #enforceLimits({ domain, path, key }: Cookie): void {
      const id = `${domain};${key};${path}`
      if (!domain || this.#entriesById.has(id)) return
      const site =
        getPublicSuffix(domain, { allowSpecialUseDomain: true, ignoreError: true }) ?? domain
      const entry = { id, site, domain, path, key }
      const entries = (this.#entriesBySite.get(site) ?? new Set()).add(entry)
      this.#entriesBySite.set(site, entries)
      this.#entriesById.set(id, entry)
      if (entries.size >= MAX_PER_SITE + SITE_MARGIN) this.#evict(entries, MAX_PER_SITE)
      if (this.#entriesById.size >= MAX_TOTAL + TOTAL_MARGIN)
        this.#evict(this.#entriesById.values(), MAX_TOTAL)
    }

    /** Keeps the `maxCount` most recently used of `entries` that are stored and have not expired. */
    #evict(entries: Iterable<Entry>, maxCount: number): void {
      const now = Date.now()
      const candidates = []
      for (const entry of entries) {
        const cookie = this.#findCurrent(entry)
        if (cookie && getExpiryTime(cookie) > now)
          candidates.push({ entry, usedAt: getUseTime(cookie), index: cookie.creationIndex })
        else this.#remove(entry)
      }
      candidates.sort((a, b) => b.usedAt - a.usedAt || b.index - a.index)
      for (const { entry } of candidates.slice(maxCount)) this.#remove(entry)
    }

    /** Unlike `removeCookie`, it leaves no empty object for the cookie's domain and path. */
    #remove(entry: Entry): void {
      const entries = this.#entriesBySite.get(entry.site)
      this.#entriesById.delete(entry.id)
      if (entries?.delete(entry) && !entries.size) this.#entriesBySite.delete(entry.site)

      const [domain, path] = [entry.domain as string, entry.path as string]
      const paths = this.idx[domain] ?? {}
      delete paths[path]?.[entry.key]
      if (isEmpty(paths[path])) delete paths[path]
      if (isEmpty(paths)) delete this.idx[domain]
    }
  }
}

let LimitedStore: ReturnType<typeof createLimitedStoreClass> | undefined

/** An empty jar with a browser's limits, from the tough-cookie that the caller has loaded. */
export function createLimitedJar(library: ToughCookie): CookieJar {
  LimitedStore ??= createLimitedStoreClass(library)
  return new library.CookieJar(new LimitedStore(), { looseMode: true })
}
