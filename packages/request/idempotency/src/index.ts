import { getHeader, invalidOption, type RequestContext, setHeader } from '@hoplet/message'
import { createRandomToken } from '@hoplet/payload'
import { callOf, requestStep, type UnsentStep } from '@hoplet/step'
import { markRepeatable } from '@hoplet/wrapper'

const HEADER = 'idempotency-key'
const MAX_LENGTH = 255
const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY']

/** Generates a version 4 UUID. Browsers have no `crypto.randomUUID` outside a secure context. */
function generateKey(): string {
  const token = createRandomToken()
  const variant = '89ab'[Number.parseInt(token.charAt(16), 16) % 4]
  return `${token.slice(0, 8)}-${token.slice(8, 12)}-4${token.slice(13, 16)}-${variant}${token.slice(17, 20)}-${token.slice(20)}`
}

/**
 * Returns the call's key. One call of a `compose` chain may make several writes, which get separate
 * keys by method, path and body.
 */
function getKey(context: RequestContext): string {
  const { options, hop, keep } = callOf(context)
  const { method, path } = context.options
  const writeId = options
    ? ''
    : `${method} ${path.split('?')[0]} ${typeof context.body === 'string' && context.body}`
  const latest = keep(getKey, () => ({ key: '' }))
  if (!hop || !latest.key) latest.key = keep(`hoplet idempotency ${writeId}`, generateKey)
  return latest.key
}

const isValidKey = (key: unknown) =>
  typeof key === 'string' && key.length <= MAX_LENGTH && /^[ -~]+$/.test(key) && key.trim() === key

/**
 * Adds an Idempotency-Key header to a write request, which lets `retry` repeat it. The key is the
 * same for the call's retries, logins and redirects. `true` generates a key for each call. An
 * existing header takes precedence.
 *
 * @example
 * const post = retry(2)(compose(defaults({ method: 'POST' }), url(address), idempotencyKey(), send()))
 */
export const idempotencyKey = /* @__PURE__ */ requestStep(
  'idempotencyKey',
  { place: 'headers' },
  (key: boolean | string | null = true): UnsentStep =>
    (context) => {
      const { options } = context
      if (key === false || key === null) return context
      if (key !== true && !isValidKey(key))
        throw invalidOption(
          'idempotencyKey',
          `must be true, or 1 to ${MAX_LENGTH} printable ASCII characters with no space at either end`,
          options,
        )
      if (SAFE_METHODS.includes(options.method)) return context
      if (!getHeader(options.headers, HEADER))
        setHeader(options.headers, HEADER, key === true ? getKey(context) : key)
      markRepeatable(context)
      return context
    },
)
