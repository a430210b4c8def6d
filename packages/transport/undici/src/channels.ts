// Tracing tools subscribe to undici's diagnostics channels. HTTP/2 bypasses undici, so this file publishes its events.

import { channel } from 'node:diagnostics_channel'
import type { IncomingHttpHeaders } from 'node:http2'
import type { Socket } from 'node:net'
import { type HeaderValue, originOf, type RequestOptions } from '@hoplet/message'

/** Alternating header names and values. */
export type HeaderList = HeaderValue[]

/** Publishes the events of one request. */
export interface RequestPublisher {
  onHeaders(headers: IncomingHttpHeaders): void
  onEnd(): void
  onError(error: unknown): void
}

const created = /* @__PURE__ */ channel('undici:request:create')
const publish = (name: string, message: object) => channel(`undici:${name}`).publish(message)

/** Lists header lines as undici does: a name before each value, and no pseudo-headers. */
const listHeaderLines = (entries: [string, unknown][]) =>
  entries.flatMap(([name, values]) =>
    name[0] === ':' ? [] : [values].flat().flatMap((value) => [name, String(value)]),
  )

/** Publishes a new request, if there are subscribers. A subscriber may add to `headers`. */
export function publishRequest(
  options: RequestOptions,
  headers: HeaderList,
  socket: Socket,
): RequestPublisher | undefined {
  if (!created.hasSubscribers) return undefined
  const entries = headers.flatMap((name, index): [string, unknown][] =>
    index % 2 ? [] : [[name as string, headers[index + 1]]],
  )
  const request = {
    origin: originOf(options),
    method: options.method,
    path: options.path,
    headers: listHeaderLines(entries),
    addHeader(name: string, value: string) {
      const lowerName = name.toLowerCase()
      const index = headers.findIndex((item, index) => index % 2 === 0 && item === lowerName)
      if (index < 0) headers.push(lowerName, value)
      else headers[index + 1] = value
      request.headers.push(name, value)
    },
  }
  created.publish({ request })
  publish('client:sendHeaders', { request, headers: '', socket })
  return {
    onHeaders(lines) {
      const response = {
        statusCode: Number(lines[':status']),
        statusText: '',
        headers: listHeaderLines(Object.entries(lines)).map((text) => Buffer.from(text)),
      }
      publish('request:headers', { request, response })
    },
    onEnd: () => publish('request:trailers', { request, trailers: [] }),
    onError: (error) => publish('request:error', { request, error }),
  }
}
