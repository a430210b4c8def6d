import { buffer } from 'node:stream/consumers'
import { defaults } from '@hoplet/defaults'
import { sourceOf } from '@hoplet/message'

/**
 * Creates a context as `defaults` does, plus `unknownField`, which steps must preserve. It is never
 * sent.
 */
export const createRequestContext = (options = {}) => ({
  ...defaults({ hostname: 'example.test', ...options })(),
  unknownField: 'kept',
})

/** Creates a context as a transport followed by `buffer` would. */
export const createResponseContext = (body, headers = {}, statusCode = 200) => ({
  ...createRequestContext(),
  res: { statusCode, statusMessage: 'Reason', headers },
  body,
})

export const readBodyBytes = (body) => buffer(sourceOf(body))
