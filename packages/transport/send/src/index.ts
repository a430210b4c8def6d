/// <reference types="node" preserve="true" />
import type { IncomingMessage } from 'node:http'
import { unsupportedOption } from '@hoplet/message'
import { transport } from '@hoplet/transport'
import { batchResponses, checkFetchSettings } from '@hoplet/transport/internal'
import { prepareUpload } from '@hoplet/upload/internal'
import { Exchange } from './exchange'
import { isDirect } from './request'

/** A response from `send`: Node's IncomingMessage, with a defined status. */
export type NodeResponse = IncomingMessage & { statusCode: number; statusMessage: string }

/**
 * The transport on node:http and node:https. It resolves at the response's headers, and keeps
 * connections alive through Node's global agents unless `options.agent` names another.
 *
 * @example
 * const { res } = await compose(defaults(), url(address), send())()
 */
export const send = /* @__PURE__ */ transport(
  'send',
  { isDirect },
  () =>
    async ({ options, body }) => {
      const unsupported = options.http2
        ? 'http2'
        : options.dispatcher
          ? 'dispatcher'
          : options.fetch && 'fetch'
      if (unsupported)
        throw unsupportedOption(
          unsupported,
          'node:http; see hoplet/undici and hoplet/fetch',
          options,
        )
      checkFetchSettings(options)
      let current = options
      let exchange: Exchange | undefined
      for (;;) {
        exchange = new Exchange(current, prepareUpload(body, options), exchange)
        await exchange.run()
        const res = exchange.response
        current = exchange.slowAddressOptions ?? current
        if (!res) continue
        exchange.watchBody(res)
        await batchResponses(res)
        return res as NodeResponse
      }
    },
)
