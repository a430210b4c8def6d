import {
  callbackError,
  getErrorCode,
  type RequestOptions,
  type TimeoutPhase,
} from '@hoplet/message'
import { convertUndiciError, markUnsent } from '@hoplet/transport/internal'
import { isSignatureMismatch } from './handler'
import { isUnsent } from './unsent'

/** Converts an error of fetch. Node's fetch wraps the cause, which has undici's code. */
export function convertError(
  thrown: unknown,
  options: RequestOptions,
  phase: TimeoutPhase,
  fetch: unknown,
): Error {
  // Next.js and React control server rendering by what their fetch throws, so it is rethrown unchanged.
  if ('digest' in Object(thrown) || '$$typeof' in Object(thrown)) return callbackError(thrown)
  const cause =
    (thrown as Error | undefined)?.name === 'TypeError'
      ? ((thrown as Error).cause ?? thrown)
      : thrown
  const error = convertUndiciError(cause, options, phase !== 'body')
  if (error.code === 'ERR_NETWORK' && phase !== 'body' && isSignatureMismatch(fetch, thrown))
    error.message +=
      '. `fetch` got a URL string; to get a Request, a handler must declare exactly one parameter: `(request) => …`'
  if (error !== cause && phase !== 'body' && isUnsent(cause, fetch)) return markUnsent(error)
  const isCoding =
    error !== cause &&
    /^Z_|^ZSTD_|_FORMAT_|content-encodings/.test(getErrorCode(cause, '') || error.message)
  return isCoding ? Object.assign(error, { code: 'ERR_DECODE' }) : error
}
