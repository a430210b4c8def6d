// request-compose prints through the package request-logs, if that is installed. So does hoplet, with secrets masked.

// Not a named import of `createRequire`, which the banners of many ESM bundles also declare.
import { Module } from 'node:module'
import { FORM_TYPE, isJsonType, mediaTypeOf } from '@hoplet/message'
import { decodeJson } from '@hoplet/rules'
import type { Exchange } from './exchange'

/** Prints the events of an exchange. A body is its masked text, if it can be shown. */
export interface Printer {
  request(exchange: Exchange, body: string | undefined): void
  response(exchange: Exchange): void
  end(exchange: Exchange, body: string | undefined): void
}

const NAME = 'request-logs'

const toPluginResponse = ({
  id,
  statusCode,
  statusMessage,
  responseHeaders: headers,
}: Exchange) => ({
  id,
  statusCode,
  statusMessage,
  headers,
})

function parseBody(text: string | undefined, contentType: string | undefined): unknown {
  const type = mediaTypeOf(contentType)
  if (text && isJsonType(type)) return decodeJson(text)
  return text && type === FORM_TYPE ? Object.fromEntries(new URLSearchParams(text)) : text
}

/** The printer on request-logs, if that is installed. */
export function loadPluginPrinter(): Printer | undefined {
  let plugin: (event: object) => void
  try {
    plugin = Module.createRequire(import.meta.url)(NAME)
  } catch {
    return undefined
  }
  return {
    request({ id, method, url, requestHeaders }, body) {
      const { protocol, host, hostname, port, pathname, search } = new URL(url)
      const headers = requestHeaders.host ? requestHeaders : { ...requestHeaders, Host: host }
      const req = { id, getRawHeaderNames: () => Object.keys(headers), getHeaders: () => headers }
      plugin({
        send: {
          req,
          body,
          options: { method, protocol, hostname, port, path: pathname + search, headers },
        },
      })
    },
    response: (exchange) => plugin({ send: { res: toPluginResponse(exchange) } }),
    end(exchange, raw) {
      const res = toPluginResponse(exchange)
      const body = parseBody(raw, res.headers?.['content-type'])
      for (const event of [
        { string: { res, body: raw } },
        { parse: { res, body } },
        { status: { res, body, raw } },
      ])
        plugin(event)
    },
  }
}
