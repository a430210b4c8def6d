import { HopletError, type ResponseContext, urlOf } from '@hoplet/message'
import { LRUCache } from 'lru-cache'

/** Cycles longer than 100 URLs are not detected; `maxPages` ends them. */
const MAX_VISITED_URLS = 100

/**
 * Creates the check for one pagination, which throws when a page links to itself or to an earlier
 * page.
 */
export function createCycleCheck(): (page: ResponseContext, link: string) => void {
  const visited = new LRUCache<string, true>({ max: MAX_VISITED_URLS })
  return (page, link) => {
    visited.set(page.res.redirectedTo ?? urlOf(page.options), true)
    const { origin, pathname, search } = new URL(link)
    const address = origin + pathname + search
    if (visited.has(address))
      throw new HopletError(
        'ERR_LIMIT',
        'The link to the next page leads to a page that was already fetched',
        page,
      )
    // A link that redirects differs from the URL of its page, so both are recorded.
    visited.set(address, true)
  }
}
