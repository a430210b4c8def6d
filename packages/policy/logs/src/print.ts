import {
  FORM_TYPE,
  getErrorCode,
  getErrorMessage,
  isJsonType,
  mediaTypeOf,
  type Payload,
  type ResponseContext,
} from '@hoplet/message'
import { concatBytes, getEnvironmentVariable, isByteArray, toBytes } from '@hoplet/payload'
import { isCompressed } from '@hoplet/rules'
import { escapeControls } from './escape-controls'
import type { Exchange } from './exchange'
import { maskPairs } from './mask'
import { maskJson } from './mask-json'
import { loadPluginPrinter } from './plugin'
import { decompress, writeLine } from './runtime'

/** A larger body is not printed, as part of one could not be masked. */
export const MAX_BODY_BYTES = 64 * 1024

/** Parses the DEBUG variable. Returns undefined if it enables no output of hoplet. */
export function parseDebugFlags(debug = '') {
  const words = debug.split(/[\s,]+/)
  const [req, res, body, json, nocolor] = ['req', 'res', 'body', 'json', 'nocolor'].map((word) =>
    words.includes(word),
  )
  const hasNamespace = (prefix: string) =>
    ['*', 'hoplet', 'hoplet*', 'hoplet:*'].some((pattern) => words.includes(prefix + pattern))
  const summary = hasNamespace('') && !hasNamespace('-')
  const isDetailed = req || res || body || json
  if (!summary && !isDetailed) return undefined
  const color = !nocolor && !getEnvironmentVariable('NO_COLOR')
  const plugin = isDetailed ? loadPluginPrinter() : undefined
  return { summary, isDetailed, req, res, body, json, color, plugin }
}

/** The output that DEBUG enables. */
export type Flags = NonNullable<ReturnType<typeof parseDebugFlags>>

/** A server's text must not contain terminal control sequences. */
const CONTROLS = /[^\P{Cc}\n\t]/gu

const COLORS = { req: 36, res: 32, error: 31, body: 90 }

function print(
  { color }: Flags,
  kind: keyof typeof COLORS,
  id: number,
  title: string,
  details: string[] = [],
) {
  const label = color ? `\u001b[${COLORS[kind]}m${kind} ${id}\u001b[0m` : `${kind} ${id}`
  const text = [title, ...details].join('\n    ').replace(CONTROLS, '\ufffd')
  writeLine(`${label} ${text}`)
}

const formatHeaders = (headers: Record<string, string> = {}) =>
  Object.entries(headers).map(([name, value]) => `${name}: ${value}`)

/** Returns a body's masked `text`, or the `reason` that it cannot be shown. */
function formatBody(
  bytes: Uint8Array | undefined,
  type: string,
  indent: number,
): { text?: string; reason?: string } {
  const text = bytes && bytes.length <= MAX_BODY_BYTES ? new TextDecoder().decode(bytes) : undefined
  if (text === undefined || /[\0\ufffd]/.test(text))
    return { reason: 'a stream, binary, or over 64 KiB' }
  const json = maskJson(text, indent)
  if (json) return { text: json }
  if (isJsonType(type)) return { reason: 'it does not parse' }
  return { text: type === FORM_TYPE || !/\s/.test(text.trim()) ? maskPairs(text) : text }
}

const getPrintableText = (bytes: Uint8Array | undefined, headers: Record<string, string> = {}) =>
  formatBody(bytes, mediaTypeOf(headers['content-type']), 0).text?.replace(CONTROLS, '\ufffd')

function printBody(
  flags: Flags,
  id: number,
  bytes: Uint8Array | undefined,
  headers: Record<string, string> = {},
) {
  const type = mediaTypeOf(headers['content-type'])
  if (bytes?.length === 0 || !(flags.body || (flags.json && isJsonType(type)))) return
  const { text, reason } = formatBody(bytes, type, flags.json ? 2 : 0)
  if (text === undefined) print(flags, 'body', id, `${type} (not shown: ${reason})`)
  else print(flags, 'body', id, type, text.trimEnd().split(/\r?\n/))
}

/** Prints a request when it is sent. */
export function printRequest(flags: Flags, exchange: Exchange, body: Payload | undefined): void {
  const { id, method, url, requestHeaders } = exchange
  const bytes = typeof body === 'string' || isByteArray(body) ? toBytes(body) : undefined
  if (flags.plugin)
    return void flags.plugin.request(exchange, getPrintableText(bytes, requestHeaders))
  if (flags.req) print(flags, 'req', id, `${method} ${url}`, formatHeaders(requestHeaders))
  if (body != null) printBody(flags, id, bytes, requestHeaders)
}

const formatHold = ({ heldBy, timing: { queue } }: Exchange) =>
  heldBy ? `, blocked by ${heldBy}${queue ? ` for ${queue.toFixed(0)} ms` : ''}` : ''

/** Prints a response's head as it arrives. */
export function printResponse(flags: Flags, exchange: Exchange): void {
  if (flags.plugin) return void flags.plugin.response(exchange)
  const { id, statusCode, statusMessage, cache, timing, responseHeaders } = exchange
  const title = `${statusCode} ${statusMessage} in ${timing.headers?.toFixed(0)} ms${cache ? `, cache ${cache}` : ''}${formatHold(exchange)}`
  if (flags.res) print(flags, 'res', id, title, formatHeaders(responseHeaders))
}

/** Formats an exchange that has ended as one line. */
function formatSummary(exchange: Exchange): string {
  const { method, url, statusCode, error, timing, bytes, cache, callId, attempt } = exchange
  const outcome = [statusCode, error && escapeControls(getErrorCode(error, 'failed'))]
    .filter(Boolean)
    .join(' ')
  const details = `${bytes} bytes${cache ? `, cache ${cache}` : ''}${formatHold(exchange)}`
  return `hoplet ${method} ${url} ${outcome} in ${timing.total?.toFixed(0)} ms, ${details}, call ${callId}, attempt ${attempt}`
}

/** Prints how an exchange has ended: its failure, or its body, which `chunks` has unless it is too large. */
export function printEnd(
  flags: Flags,
  exchange: Exchange,
  response: ResponseContext | undefined,
  chunks: Uint8Array[],
): void {
  const { id, error, bytes, responseHeaders } = exchange
  if (flags.summary) writeLine(formatSummary(exchange))
  if (!flags.isDetailed) return
  if (error || !response)
    return void print(
      flags,
      'error',
      id,
      escapeControls(getErrorMessage(error)) + formatHold(exchange),
    )
  if (!flags.body && !flags.json && !flags.plugin) return
  let body: Uint8Array | undefined
  try {
    if (bytes <= MAX_BODY_BYTES) {
      const encoded = concatBytes(chunks, bytes)
      const coding = bytes && isCompressed(response.res) && response.res.headers['content-encoding']
      body = coding ? decompress(coding, encoded, MAX_BODY_BYTES) : encoded
    }
  } catch {
    // The caller's own steps report a body that does not decode.
  }
  if (flags.plugin) flags.plugin.end(exchange, getPrintableText(body, responseHeaders))
  else printBody(flags, id, body, responseHeaders)
}
