import {
  type Awaitable,
  deleteHeader,
  discard,
  HopletError,
  type RequestHeaders,
  type ResponseContext,
  setHeader,
  urlOf,
} from '@hoplet/message'
import { follow } from '@hoplet/rules'
import { callOf } from '@hoplet/step'
import { hasResponse } from '@hoplet/wrapper'
import { decideRedirect } from './decide'
import type { RedirectInput, RedirectSettings } from './policy'

function setReferer(headers: RequestHeaders, from: URL, target: URL) {
  if (from.protocol === 'https:' && target.protocol === 'http:') deleteHeader(headers, 'referer')
  else setHeader(headers, 'referer', from.origin === target.origin ? from.href : `${from.origin}/`)
}

/**
 * Follows redirects, starting with the response in `context`, and resolves the last hop's result.
 */
export async function followRedirects<Input extends RedirectInput>(
  input: Input,
  context: ResponseContext,
  next: (input: Input) => Awaitable<unknown>,
): Promise<unknown> {
  const { options, res } = context
  const createRedirectError = (message: string) => new HopletError('ERR_REDIRECT', message, context)
  const decision = decideRedirect(input.redirect, options.method, res)
  if (!decision) return context
  await discard(res)
  if ('rejection' in decision) throw createRedirectError(decision.rejection)
  const { max, referer, auth, allowHeaders } = Object(input.redirect) as RedirectSettings
  const hop = follow(input, context, { auth, allowHeaders, method: decision.keepsMethod })
  if (callOf(hop).hop > (max ?? 20))
    throw createRedirectError(
      `More than ${max ?? 20} redirects; if it is no loop, raise \`redirect.max\``,
    )
  if (referer) setReferer(hop.headers as RequestHeaders, new URL(urlOf(options)), new URL(hop.url))
  const result = await next(hop)
  // A `next` without a redirect step returns the following redirect unhandled.
  return hasResponse(result) ? await followRedirects(hop, result, next) : result
}
