import { create } from 'hoplet/fetch'
import { create as createMini } from 'hoplet/mini'
import { url } from '../../addresses.js'

const [full, mini] = [create, createMini].map((createClient) =>
  createClient({ baseUrl: url, retry: 2 }),
)

/** Returns the server's request count for `name`, through each entry point. */
export const fetchCounts = (name, init) =>
  Promise.all([full, mini].map((api, index) => api.text(`/count?${name}${index}`, { init })))

/** Returns the same count through plain fetch. */
export const fetchPlainCount = async (name) => (await fetch(`${url}/count?${name}`)).text()
