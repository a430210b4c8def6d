// The redirect hops that led to a download. A signed link expires, and only the first URL can issue
// a new one.

import {
  abortable,
  discard,
  HopletError,
  type HttpResponse,
  originOf,
  type RequestContext,
  type ResponseContext,
} from '@hoplet/message'
import { follow } from '@hoplet/rules'
import { callOf } from '@hoplet/step'
import { cancellable, rebuilt, whenReceived, withOptions } from '@hoplet/wrapper'

/** A request as its steps built it for its origin, and the function that sends it. */
export interface Hop {
  context: RequestContext
  next(context: RequestContext): Promise<ResponseContext>
  /** The path from a more recent redirect. */
  path?: string
}

/** The statuses after which a later request may succeed. */
export const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504]
const REDIRECT_STATUSES = [301, 302, 303, 307, 308]

/**
 * Object stores reject an expired link with various statuses, and some with a redirect to a login
 * page.
 */
const isLinkRejected = ({ statusCode }: HttpResponse) =>
  statusCode >= 300 && statusCode !== 416 && !TRANSIENT_STATUSES.includes(statusCode)

/** Records a hop, and returns the hops of its attempt, with `latest` as the last. */
export function recordHop(latest: Hop): Hop[] {
  const call = callOf(latest.context)
  const state = call.keep(recordHop, () => ({ hops: [] as Hop[] }))
  const earlier = state.hops.filter(({ context }) => {
    const { attempt, hop } = callOf(context)
    return attempt === call.attempt && hop < call.hop
  })
  state.hops = [...earlier, latest]
  return state.hops
}

/**
 * Resolves a redirect's target. `follow` gets only the URL options, since the next request is
 * already built.
 */
function resolveLocation({ options, res }: ResponseContext): URL {
  const { protocol, hostname, port, defaultPort, path, method } = options
  const target = { protocol, hostname, port, defaultPort, path, method, headers: {} }
  return new URL(follow({}, { options: target, res }).url)
}

/** Sends the requests for the rest of a download. */
export class Route {
  #last: Hop
  #abort: (() => void) | undefined
  #isClosed = false

  constructor(private readonly hops: Hop[]) {
    this.#last = hops.at(-1) as Hop
  }

  /** Requests the last URL with additional `headers`, and the first URL if that is rejected. */
  async request(headers: object): Promise<ResponseContext> {
    const response = await this.#send(this.#last, headers)
    if (this.hops.length < 2 || !isLinkRejected(response.res)) return response
    await discard(response.res)
    return this.#requestFromFirstHop(headers)
  }

  /** Aborts the request in flight, and any later one. */
  close(): void {
    this.#isClosed = true
    this.#abort?.()
  }

  async #requestFromFirstHop(headers: object): Promise<ResponseContext> {
    for (let hopIndex = 0, hop = this.hops[0] as Hop; ;) {
      const response = await this.#send(hop, headers)
      const { res } = response
      if (res.statusCode < 300) this.#last = hop
      if (!REDIRECT_STATUSES.includes(res.statusCode) || !res.headers.location) return response
      await discard(res)
      const { origin, pathname, search } = resolveLocation(response)
      // Only a later hop is eligible: an earlier one may have credentials that the redirects have
      // stripped.
      hopIndex = this.hops.findIndex(
        ({ context }, index) => index > hopIndex && originOf(context.options) === origin,
      )
      if (hopIndex < 0) {
        const message = `The redirects now follow a different route, to ${origin}`
        throw new HopletError('ERR_REDIRECT', message, response)
      }
      hop = { ...(this.hops[hopIndex] as Hop), path: pathname + search }
    }
  }

  async #send({ context, next, path }: Hop, headers: object): Promise<ResponseContext> {
    const { input, abort, release } = cancellable(context)
    this.#abort = abort
    if (this.#isClosed) abort()
    try {
      const fresh = await abortable(rebuilt(input), input.options.signal, context.options)
      const response = await next(withOptions(fresh, { headers, ...(path && { path }) }))
      whenReceived(response.res, release)
      return response
    } catch (error) {
      release()
      throw error
    }
  }
}
