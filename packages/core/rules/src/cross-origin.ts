// How request steps run after a redirect or link to another origin.

import { andThen, defaultHeader, getHeader, type RequestContext } from '@hoplet/message'
import type { Place } from '@hoplet/step'
import { type CrossOriginPolicy, getState, setState } from '@hoplet/step/internal'
import {
  dropCredentials,
  dropServerOptions,
  type ForwardingPolicy,
  type OptionsWithHeaders,
} from './strip'

/** Protocol headers, which steps set on each request. Without Idempotency-Key, a retried write would be applied twice. */
const PROTOCOL_HEADERS =
  /^(content-|if-|(transfer|accept)-encoding$|cache-control$|pragma$|host$|referer$|idempotency-key$)/

/** The places whose steps find credentials for the request's own origin: in its URL, and in a jar. */
const ORIGIN_CREDENTIAL_PLACES: (Place | undefined)[] = ['target', 'cookies']

/** The places whose steps must see the request as it will be sent. */
const FINAL_REQUEST_PLACES: (Place | undefined)[] = ['sign', 'transport']

function recordOriginCredentials(context: RequestContext): RequestContext {
  const { auth, headers } = context.options
  const originCredentials = { auth, cookie: getHeader(headers, 'cookie') }
  setState(context.options, { originCredentials: originCredentials })
  return context
}

/**
 * The policy for a request that a server has directed to `origin`. Credential steps are skipped, and credentials
 * set by other steps are stripped. `headers` names the headers that were credentials at the initial origin.
 */
export function createCrossOriginPolicy(
  origin: string,
  forwarding: ForwardingPolicy,
  headers: string[],
): CrossOriginPolicy {
  function stripCredentials(context: RequestContext) {
    const options = context.options as object as OptionsWithHeaders
    dropCredentials(options, forwarding, headers, PROTOCOL_HEADERS)
    const { auth, cookie } = getState(context.options).originCredentials ?? {}
    if (auth) options.auth ??= auth
    if (cookie) defaultHeader(options.headers, 'cookie', cookie)
    return context
  }
  return {
    origin,
    headers,
    stripsCredentials: !forwarding.auth,
    run(context, step, { place, isCredential } = {}) {
      if (!step) {
        dropServerOptions(context.options as object as OptionsWithHeaders, origin, forwarding)
        return stripCredentials(context)
      }
      if (isCredential && !forwarding.auth) return context
      if (ORIGIN_CREDENTIAL_PLACES.includes(place))
        return andThen(
          step(stripCredentials(context) as never) as RequestContext,
          recordOriginCredentials,
        )
      return step(
        (FINAL_REQUEST_PLACES.includes(place) ? stripCredentials(context) : context) as never,
      )
    },
  }
}
