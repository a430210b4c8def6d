/// <reference types="node" preserve="true" />
import type { ConnectionOptions, Http2Options, RequestOptions } from '@hoplet/message'
import { transport } from '@hoplet/transport'
import { batchResponses, checkFetchSettings } from '@hoplet/transport/internal'
import { prepareUpload } from '@hoplet/upload/internal'
import { Exchange } from './exchange'
import type { UndiciResponse } from './response'
import { selectRoute, withNodeProxy } from './route'

export type { UndiciResponse }

/** Settings of `undici`. Request options of the same names override them. */
export type UndiciSettings = Pick<ConnectionOptions, 'dispatcher'> & {
  http2?: boolean | Http2Options | undefined
}

/**
 * The tuned transport: HTTP/1.1 on pooled undici clients, and HTTP/2 where ALPN or `http2: true`
 * chooses it. It resolves at the response's headers.
 *
 * @example
 * const { res } = await compose(defaults(), url(address), undici(), buffer())()
 */
export const undici = /* @__PURE__ */ transport(
  'undici',
  {
    isDirect: (options, settings?: UndiciSettings) =>
      !(
        options.socketPath ||
        options.dispatcher ||
        settings?.dispatcher ||
        withNodeProxy(options).proxy
      ),
  },
  (settings?: UndiciSettings) => async (context) => {
    const options = withNodeProxy(
      settings ? ({ ...settings, ...context.options } as RequestOptions) : context.options,
    )
    checkFetchSettings(options)
    const route = selectRoute(options)
    for (let attemptCount = 1; ; attemptCount++) {
      const exchange = new Exchange(options, prepareUpload(context.body, options), attemptCount)
      await exchange.run(route)
      const res = exchange.response
      if (!res) continue
      exchange.watchBody()
      await batchResponses(res)
      return res as UndiciResponse
    }
  },
)
