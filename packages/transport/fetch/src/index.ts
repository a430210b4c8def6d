import { type ConnectionOptions, HopletError, invalidOption, urlOf } from '@hoplet/message'
import { transport } from '@hoplet/transport'
import { batchResponses } from '@hoplet/transport/internal'
import { callFetch } from './handler'
import { createFetchBody, createRequestInit } from './request'
import { type FetchResponse, IncomingResponse } from './response'
import { createSupervisor } from './supervisor'
import { prepareUpload } from './upload'

export type { FetchResponse }

/** Settings of `fetch`. A request option of the same name overrides it. */
export type FetchSettings = Pick<ConnectionOptions, 'fetch'>

/**
 * The transport on the runtime's fetch, or on one that you pass in. It resolves at the response's
 * headers. The runtime decompresses the body, and a browser also follows redirects.
 *
 * @example
 * const { body } = await compose(defaults(), url('/users'), fetch(), buffer(), string(), parse())()
 */
export const fetch = /* @__PURE__ */ transport(
  'fetch',
  { hasWebStreams: true },
  (settings?: FetchSettings) => async (context) => {
    const { options } = context
    const upload = prepareUpload(context.body, options)
    const init = createRequestInit(options, upload)
    const send = options.fetch ?? settings?.fetch ?? globalThis.fetch
    if (!send)
      throw invalidOption('fetch', 'is missing: this runtime has none, so pass one in', options)
    const supervisor = createSupervisor(options, send)
    const { signal, wait, end } = supervisor
    const response = await wait(upload.source ? 'send' : 'response', async () =>
      callFetch(
        send,
        urlOf(options),
        Object.assign(init, { signal, body: await createFetchBody(upload, options, supervisor) }),
        options,
      ),
    )
    if (response.type === 'opaqueredirect') {
      end()
      throw new HopletError(
        'ERR_REDIRECT',
        'A browser hides redirects. It follows them only without `redirect.max` and `allowHeaders`, for a POST with `redirect: { method: false }`, and for a secret header with `redirect: { auth: true }`',
        context,
      )
    }
    const res = new IncomingResponse(response, supervisor, options)
    if (!response.url && res.headers['content-encoding']) await res.decodeBody()
    await batchResponses(res)
    return res as FetchResponse
  },
)
