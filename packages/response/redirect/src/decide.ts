import type { HttpResponse } from '@hoplet/message'
import { isRedirect } from '@hoplet/rules'
import type { RedirectOption, RedirectSettings } from './policy'

/** Either follow the redirect, with the same method or with GET, or fail with the message in `rejection`. */
export type RedirectDecision = { keepsMethod: boolean } | { rejection: string }

/** The methods that IANA registers as safe. */
const SAFE_METHOD = /^(GET|HEAD|OPTIONS|TRACE|QUERY|PROPFIND|REPORT|SEARCH)$/

/** The redirect policy. Returns `undefined` if the response is the final one. */
export function decideRedirect(
  option: RedirectOption | null | undefined,
  requestMethod: string,
  res: Pick<HttpResponse, 'statusCode' | 'headers'>,
): RedirectDecision | undefined {
  if (option === false || !isRedirect(res)) return undefined
  if (option === 'error') return { rejection: "The server redirected, and `redirect` is 'error'" }
  const { statusCode } = res
  if (statusCode >= 303) return { keepsMethod: statusCode !== 303 }
  const { all, method } = Object(option) as RedirectSettings
  if (method === false) return { keepsMethod: false }
  if (all || SAFE_METHOD.test(requestMethod)) return { keepsMethod: true }
  return {
    rejection: `A ${statusCode} does not say whether the ${requestMethod} was carried out; set \`redirect\` to \`{ all: true }\` to repeat it, \`{ method: false }\` to continue with GET, or \`false\` to get the ${statusCode}`,
  }
}
