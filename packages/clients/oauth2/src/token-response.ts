// Parses a token server's response: RFC 6749, sections 5.1 and 5.2.

import type { HttpResponse } from '@hoplet/message'
import { describeValue } from '@hoplet/rules'
import { retryAfterOf } from '@hoplet/wrapper'
import { TokenFailure } from './failure'

type Fields = Record<string, unknown>

/** The fields of a successful response, and a failure if it has no usable access token. */
export interface TokenResult {
  fields: Fields
  failure?: TokenFailure
}

const MAX_REASON_LENGTH = 300
const MAX_RETRY_AFTER_MS = 60_000
/** A shorter secret may be part of an ordinary word, so it is redacted only between word boundaries. */
const MIN_UNAMBIGUOUS_LENGTH = 8
/** The values of `token_type` for a bearer token. Apigee sends `BearerToken`, and Slack `bot` or `user`. */
const BEARER_TYPES = /^(bearer(token)?|bot|user|jwt)$/i

/** Some servers send a form, or JSON under another Content-Type. */
function parseFields(text: string): Fields {
  try {
    return Object(JSON.parse(text))
  } catch {
    return Object.fromEntries(new URLSearchParams(text))
  }
}

/** The first string in `candidates`, truncated, and without the `secrets` that a server may echo. */
function redactFirst(candidates: unknown[], secrets: string[]): string | undefined {
  let text = candidates.find((value) => value && typeof value === 'string') as string | undefined
  for (const secret of secrets.toSorted((first, second) => second.length - first.length)) {
    const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    text =
      secret.length < MIN_UNAMBIGUOUS_LENGTH
        ? text?.replace(new RegExp(`(^|\\W)${literal}(?!\\w)`, 'g'), '$1***')
        : text?.replaceAll(secret, '***')
  }
  return text?.slice(0, MAX_REASON_LENGTH)
}

/** Parses the response whose body is `text`. No failure contains any of `secrets`. */
export function parseTokenResponse(
  { statusCode, headers }: HttpResponse,
  text: string,
  secrets: string[],
): TokenResult {
  const fields = parseFields(text)
  const token = fields.access_token
  if (statusCode < 300 && typeof token === 'string' && /^[ -~]+$/.test(token)) {
    const type = String(fields.token_type || 'Bearer')
    if (BEARER_TYPES.test(type)) return { fields }
    const message = `The token server issued token_type ${describeValue(type)}; \`oauth2\` sends only Bearer tokens`
    return { fields, failure: new TokenFailure(message, { retryAfterMs: 0 }) }
  }
  const nested: Fields = Object(fields.error)
  const error = redactFirst([nested.type, nested.code, fields.error, fields.error_code], secrets)
  // An error in an unknown format is quoted whole, unless it is markup.
  const rawText = statusCode >= 400 && !error && !text.startsWith('<') && text
  const description = redactFirst(
    [fields.error_description, nested.message, fields.message, fields.msg, rawText],
    secrets,
  )
  const isRedirect = statusCode >= 300 && statusCode < 400
  const reason =
    [error, description].filter(Boolean).join(': ') ||
    (isRedirect ? 'a redirect, which is not followed' : 'no access token')
  const failure = new TokenFailure(`The token server returned ${statusCode} with ${reason}`, {
    body: error ? { error, ...(description && { error_description: description }) } : undefined,
    retryAfterMs: Math.min(retryAfterOf(headers, statusCode) ?? 0, MAX_RETRY_AFTER_MS),
    // A gateway does not know what its upstream server has done.
    isInDoubt: statusCode === 502 || statusCode === 504 || (statusCode < 300 && !error),
  })
  return { fields: statusCode < 300 ? fields : {}, failure }
}
