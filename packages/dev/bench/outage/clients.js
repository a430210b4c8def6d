// Clients that retry equally often. Each keeps its own default waits between attempts.

/** The retries that each client may make after a call's first attempt. */
export const RETRIES = 2

const hoplet =
  ({ budget, breaker }) =>
  async () => {
    const { create } = await import('hoplet')
    const api = create({ retry: { limit: RETRIES, budget }, breaker })
    return (url) => api.json(url)
  }

/** The clients in which one call's failure delays other calls' requests. */
export const GUARDED_CLIENTS = {
  'hoplet, budget': hoplet({ budget: true }),
  'hoplet, breaker': hoplet({ breaker: true }),
  'hoplet, budget and breaker': hoplet({ budget: true, breaker: true }),
}

/** The name of each client, and how to load a function that resolves a URL's parsed body. */
export const RETRYING_CLIENTS = {
  ...GUARDED_CLIENTS,
  'hoplet, retry': hoplet({}),
  async got() {
    const { default: got } = await import('got')
    return (url) => got(url, { retry: { limit: RETRIES } }).json()
  },
  async ky() {
    const { default: ky } = await import('ky')
    return (url) => ky(url, { retry: { limit: RETRIES } }).json()
  },
  async 'axios with axios-retry'() {
    const { default: axios } = await import('axios')
    const { default: axiosRetry } = await import('axios-retry')
    const api = axios.create()
    axiosRetry(api, { retries: RETRIES })
    return async (url) => (await api.get(url)).data
  },
}
