import { fetchCounts } from '../counts.js'

export const GET = async () =>
  Response.json(await fetchCounts('cached', { next: { revalidate: 600 } }))
