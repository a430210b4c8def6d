import {
  getErrorCode,
  getErrorMessage,
  HopletError,
  networkError,
  type RequestOptions,
  type TimeoutPhase,
} from '@hoplet/message'
import { removeUnsentMark } from './unsent'

/** Creates Node's error for a connection that closes prematurely. */
export const createPrematureCloseError = (description: string, cause?: unknown): Error =>
  Object.assign(new Error(`the connection closed before ${description}`, { cause }), {
    code: 'ECONNRESET',
  })

/** Creates the `ETIMEDOUT` error for `options.timeout`. */
export const createTimeoutError = (phase: TimeoutPhase, options: RequestOptions): HopletError =>
  new HopletError(
    'ETIMEDOUT',
    `No activity for ${options.timeout} ms in the ${phase} phase; raise \`timeout\` to wait longer`,
    { options, phase },
  )

/** Creates the `ETIMEDOUT` error for `options.connectTimeout`. */
export const createConnectTimeoutError = (
  phase: TimeoutPhase,
  options: RequestOptions,
): HopletError =>
  new HopletError(
    'ETIMEDOUT',
    `No connection after ${options.connectTimeout} ms; raise \`connectTimeout\` to wait longer`,
    { options, phase },
  )

const PHASES: Record<string, TimeoutPhase | undefined> = {
  // A dispatcher may have sent the request before it tried this connection.
  CONNECT: 'response',
  HEADERS: 'response',
  BODY: 'body',
}

/** Creates the error for an invalid HTTP response, with the code of undici's parser. */
export const createParseError = (description: string): Error =>
  Object.assign(new Error(`the server has sent ${description}`), { code: 'HPE_INVALID' })

/** undici reports some messages that it cannot parse as a closed socket, as a body of the wrong length, or by an assertion. */
const isParserError = (cause: unknown) =>
  /^bad (response|upgrade)|HTTP.1.1 protocol(?! \(Invalid EOF)/.test(getErrorMessage(cause)) ||
  /createError.*\n.*execute|Parser\.on(HeadersComplete|MessageComplete|Upgrade)/.test(
    `${(cause as Error | undefined)?.stack}`,
  )

/** HTTP/2 error codes 1, 9 and 11, by name or number. They are not transient. */
const HTTP2_PROTOCOL_ERRORS =
  /PROTOCOL_ERROR|COMPRESSION_ERROR|ENHANCE_YOUR_CALM|Protocol error|with (error )?code (1|9|11)\b/

const CLOSED_CODES =
  /^(UND_ERR_(SOCKET|RES_CONTENT|INFO)|HPE_INVALID_EOF_STATE|ERR_HTTP2_(STREAM_(ERROR|CANCEL|ABORTED)|SESSION_ERROR|GOAWAY_SESSION|INVALID_SESSION))/

/** Whether `cause` means that the peer closed the connection. */
export const isConnectionClosed = (cause: unknown): boolean =>
  /^(ECONNRESET|EPIPE)$/.test(getErrorCode(cause, '')) || CLOSED_CODES.test(getErrorCode(cause, ''))

function getNodeCode(cause: unknown, isBeforeHeaders: boolean): string {
  const [code, message] = [getErrorCode(cause, 'ERR_NETWORK'), getErrorMessage(cause)]
  if (code === 'UND_ERR_HEADERS_OVERFLOW') return 'HPE_HEADER_OVERFLOW'
  if (isParserError(cause)) return code.startsWith('HPE_') ? code : 'HPE_INVALID'
  // During the body, HTTP/2 reports a truncated body with the same error.
  if (isBeforeHeaders && /^(ERR_HTTP2|UND_ERR)_/.test(code) && HTTP2_PROTOCOL_ERRORS.test(message))
    return 'HPE_INVALID'
  if (CLOSED_CODES.test(code) || message.includes('Invalid EOF state')) return 'ECONNRESET'
  if (code.startsWith('ERR_HTTP2_')) return 'HPE_INVALID'
  if (code === 'UND_ERR_RES_EXCEEDED_MAX_SIZE') return 'ERR_TOO_LARGE'
  if (/^UND_ERR_(PRX|SOCKS5)|^UND_ERR_ABORTED Proxy response/.test(`${code} ${message}`))
    return 'ERR_PROXY'
  return code.startsWith('UND_ERR') ? 'ERR_NETWORK' : code
}

/** Converts an error of undici (also Node's fetch) or node:http2 to the code that node:http would use. */
export function convertUndiciError(
  cause: unknown,
  options: RequestOptions,
  isBeforeHeaders = true,
): HopletError {
  const error = networkError(cause, options)
  if (error === cause) return removeUnsentMark(error)
  const phase = PHASES[/^UND_ERR_(\w+)_TIMEOUT/.exec(getErrorCode(cause, ''))?.[1] as string]
  return Object.assign(
    error,
    phase ? { code: 'ETIMEDOUT', phase } : { code: getNodeCode(cause, isBeforeHeaders) },
  )
}
