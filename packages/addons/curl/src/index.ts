import { maskHeaderValue, maskPairs, maskUrl } from '@hoplet/logs'
import {
  basicAuthorization,
  defaultHeader,
  deleteHeader,
  getHeader,
  HopletError,
  invalidOption,
  maskPathSecrets,
  type RequestContext,
  type RequestOptions,
  urlOf,
} from '@hoplet/message'
import { BOOLEAN, checkSettings } from '@hoplet/rules'
import { callOf } from '@hoplet/step'
import { getDefaultUserAgent } from '@hoplet/transport/internal'
import { BODY_FROM_FILE, formatBody } from './body'
import { quoteBytes, quoteText } from './shell'

/** A call's result, or its error. */
export type CurlSource = { options: RequestOptions } | HopletError

/** Settings of `toCurl`. */
export interface CurlSettings {
  /** With `false`, the command contains the secrets. Default true. */
  mask?: boolean | undefined
}

const NO_REQUEST = "echo 'hoplet: the error has no record of a sent request' >&2; false"

/** Returns the request behind `source`. `isBodyKnown` is false if the client has not recorded its body. */
function findRequest(source: CurlSource): (RequestContext & { isBodyKnown: boolean }) | undefined {
  const { options, res } = source as HopletError
  if (!options) return undefined
  const { lastRequest, sent, attempt, hop } = callOf(options)
  // The options of an error without a response may be those of an unfinished request.
  if (!res && lastRequest) return { ...lastRequest, isBodyKnown: true }
  if (!res && !sent) return undefined
  const last = callOf(lastRequest?.options)
  const isBodyKnown = Boolean(lastRequest) && last.attempt === attempt && last.hop === hop
  return { options, body: isBodyKnown ? lastRequest?.body : undefined, isBodyKnown }
}

function formatHeaders(options: RequestOptions, hasBody: boolean, isMasked: boolean): string[] {
  const headers = { ...options.headers }
  if (options.auth) defaultHeader(headers, 'authorization', basicAuthorization(options.auth))
  const userAgent = getDefaultUserAgent(options)
  if (userAgent) headers['user-agent'] = userAgent
  // curl computes the length of a body, which masking may change.
  if (hasBody) deleteHeader(headers, 'content-length')
  else if (/^(POST|PUT|PATCH)$/.test(options.method)) defaultHeader(headers, 'content-length', 0)
  const { credentials } = callOf(options)
  const lines = Object.entries(headers).flatMap(([name, value]) => {
    const lowerCaseName = name.toLowerCase()
    return [lowerCaseName === 'cookie' ? getHeader(headers, name) : value].flat().map((item) => {
      const text = isMasked ? maskHeaderValue(lowerCaseName, `${item}`, credentials) : `${item}`
      // For curl, `name;` is an empty header, and `name:` removes one of its default headers.
      return text ? `${name}: ${text}` : `${name};`
    })
  })
  for (const name of ['accept', 'user-agent', ...(hasBody ? ['content-type'] : [])])
    if (getHeader(headers, name) === undefined) lines.push(`${name}:`)
  return lines.map((line) => `-H ${quoteBytes(line)}`)
}

/**
 * Returns a curl command that repeats the request of a result or an error in a POSIX shell. After
 * redirects or retries it is the last request. Secrets are masked unless `mask` is false.
 *
 * A compressed body is masked whole. A stream, a Blob, a body over 1 MiB, and any body from
 * `hoplet/mini`, `hoplet/sync` or a `compose` chain are read from `BODY_FILE`. The command has `proxy`,
 * `socketPath`, `http2` and `rejectUnauthorized`, but no certificates, agents or headers that fetch
 * adds. If the call sent no request, the command fails.
 *
 * @example
 * console.log(toCurl(await client('https://example.com')))
 */
export function toCurl(source: CurlSource, settings: CurlSettings = {}): string {
  checkSettings('toCurl', settings, { mask: BOOLEAN })
  if (!(source instanceof HopletError || source?.options?.hostname))
    throw invalidOption('toCurl', "takes a call's whole result or a HopletError")
  const request = findRequest(source)
  if (!request) return NO_REQUEST
  const { options, body, isBodyKnown } = request
  const { method, headers, proxy, socketPath } = options
  const isMasked = settings.mask !== false

  const mayHaveBody =
    !/^(GET|HEAD)$/.test(method) || Number(getHeader(headers, 'content-length')) > 0
  const unknownBody = !isBodyKnown && mayHaveBody ? BODY_FROM_FILE : undefined
  const data = body == null ? unknownBody : formatBody(body, headers, isMasked)
  const maskTarget = (target: string) =>
    isMasked ? maskUrl(maskPathSecrets(options, target), callOf(options).credentials) : target
  const isUrlPath = /^\/[^#]*$/.test(options.path)
  const words = [
    'curl --globoff --path-as-is',
    method === 'HEAD' && !data ? '--head' : (method !== 'GET' || data) && `-X ${quoteText(method)}`,
    quoteText(maskTarget(urlOf(isUrlPath ? options : { ...options, path: '/' }))),
    !isUrlPath && `--request-target ${quoteText(maskTarget(options.path))}`,
    proxy && `--proxy ${quoteText(isMasked ? maskPairs(proxy.href) : proxy.href)}`,
    socketPath && `--unix-socket ${quoteText(socketPath)}`,
    options.rejectUnauthorized === false && '--insecure',
    options.http2 && '--http2-prior-knowledge',
    getHeader(headers, 'accept-encoding') && '--compressed',
    ...formatHeaders(options, Boolean(data), isMasked),
    data?.argument,
  ]
  const command = words.filter(Boolean).join(' ')
  return data?.stdinCommand ? `${data.stdinCommand} | ${command}` : command
}
