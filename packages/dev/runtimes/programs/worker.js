// For workerd and edge-runtime.
import * as hoplet from 'hoplet'
import * as mini from 'hoplet/mini'
import { url } from './addresses.js'
import { runMiniSuite, runSuite } from './suite.js'

const limited = hoplet.create({ baseUrl: url, limit: { concurrency: 1 } })

export default {
  async fetch(request) {
    const { pathname } = new URL(request.url)
    // This request ends while it holds the permit, and the runtime cancels its pending work.
    if (pathname === '/abandon') {
      limited('/silent').catch(() => {})
      return new Response(await new Promise((resolve) => setTimeout(resolve, 50, 'left')))
    }
    const pendingResult =
      pathname === '/limited'
        ? limited.text('/slow')
        : runMiniSuite(mini, { baseUrl: url }).then(() => runSuite(hoplet, { baseUrl: url }))
    return new Response(await pendingResult.catch((error) => error.stack))
  },
}
