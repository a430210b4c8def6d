import dns from 'node:dns'
import { isIP } from 'node:net'
import { HopletError, type RequestOptions } from '@hoplet/message'
import { LRUCache } from 'lru-cache'
import { createAddressFilter } from './ranges'

type Lookup = NonNullable<RequestOptions['lookup']> & { cacheKey?: string }

/** One guard's rules. */
export interface Rules {
  /** Throws if `hostname` is a forbidden IP literal, which is connected to without a lookup. */
  checkLiteral(options: RequestOptions): void
  /**
   * Returns a lookup that yields only allowed addresses. It is memoized, so that sockets are
   * reused.
   */
  wrapLookup(lookup?: Lookup): Lookup
}

const formatForbiddenMessage = (address: string) =>
  `\`guard\` does not allow the address ${address}`

function createFilteredLookup(lookup: Lookup, isAllowed: (address: string) => boolean): Lookup {
  return (hostname, options, callback) =>
    lookup(hostname, { ...options, all: true }, (error, result, family = 0) => {
      if (error) return callback(error, [])
      const records = Array.isArray(result) ? result : [{ address: result, family }]
      const allowed = records.filter(({ address }) => isIP(address) && isAllowed(address))
      const [first] = allowed
      if (!first) {
        // The message may reach whoever supplied the URL, and must not reveal internal addresses.
        const message = formatForbiddenMessage(`that ${hostname} has`)
        const addresses = records.map(({ address }) => address)
        return callback(
          Object.assign(new Error(message), { code: 'ERR_FORBIDDEN_ADDRESS', addresses }),
          [],
        )
      }
      if ((options as { all?: boolean }).all) callback(null, allowed)
      else callback(null, first.address, first.family)
    })
}

// Looked up on each call, as Node does, so that a replaced dns.lookup is used.
const systemLookup: Lookup = (hostname, options, callback) =>
  dns.lookup(hostname, options, callback)
systemLookup.cacheKey = 'system'

function createRules(key: string, isAllowed: (address: string) => boolean): Rules {
  const lookups = new WeakMap<Lookup, Lookup>()
  return {
    checkLiteral(options) {
      const { hostname } = options
      if (isIP(hostname) && !isAllowed(hostname))
        throw new HopletError('ERR_FORBIDDEN_ADDRESS', formatForbiddenMessage(hostname), {
          options,
        })
    },
    wrapLookup(lookup = systemLookup) {
      const filtered = lookups.get(lookup) ?? createFilteredLookup(lookup, isAllowed)
      if (filtered === lookup) return filtered
      if (typeof lookup.cacheKey === 'string') filtered.cacheKey = `guard ${key} ${lookup.cacheKey}`
      lookups.set(lookup, filtered).set(filtered, filtered)
      return filtered
    },
  }
}

/** The maximum number of distinct settings whose rules are cached. */
const MAX_RULES = 1000
let rulesCache: LRUCache<string, Rules> | undefined

/** Returns the rules for `allow` and `deny`. Equal lists give the same object. */
export function getOrCreateRules(allow: readonly string[], deny: readonly string[]): Rules {
  const key = JSON.stringify([allow, deny])
  rulesCache ??= new LRUCache({ max: MAX_RULES })
  const rules = rulesCache.get(key) ?? createRules(key, createAddressFilter(allow, deny))
  rulesCache.set(key, rules)
  return rules
}
