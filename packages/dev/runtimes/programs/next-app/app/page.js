import { cache } from 'react'
import { fetchCounts, fetchPlainCount } from './counts.js'

const fetchCountsOnce = cache(() => fetchCounts('once'))

// The build tries to prerender this page, and the error that `no-store` throws marks it as dynamic.
export default async function Page() {
  const fresh = await fetchCounts('fresh', { cache: 'no-store' })
  const callTwice = async (request) => [await request(), await request()].flat()
  const counts = [
    fresh,
    await callTwice(() => fetchPlainCount('plain')),
    await callTwice(() => fetchCounts('twice')),
    await callTwice(fetchCountsOnce),
  ]
  return `[[${counts.join(' ')}]]`
}
