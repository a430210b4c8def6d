import {
  HopletError,
  type HttpResponse,
  invalidOption,
  type RequestContext,
  type TimeoutPhase,
} from '@hoplet/message'
import { isEnabled } from '@hoplet/pipeline'
import { mayBeSecretName } from '@hoplet/rules/internal'
import { FETCH_OPTIONS, getState } from '@hoplet/step/internal'
import { type Call, defineStep, type Entry, rejectUnknown } from './entry'
import { encodePairs, mergeHeaders, omitNull } from './pairs'
import { followRedirects, needsManualRedirect, toResponseHeaders, usesBrowserCache } from './server'
import { waitForTask } from './wait'

/** Sends the request through fetch, and resolves at the response's headers. */
export const send = defineStep(
  { place: 'transport', reads: [], isAlwaysOn: true },
  (_: unknown, call: Call) =>
    async ({ options, body }: RequestContext) => {
      rejectUnknown({ proxy: options.proxy, guard: options.checkRoute })
      for (const name of ['redirect', 'method', 'headers', 'signal', 'body'])
        if ((options.init as Call | undefined)?.[name] != null)
          throw invalidOption(`init.${name}`, 'is not valid')
      const headers = omitNull(mergeHeaders(options.headers))
      // This rejects a value that has no text, such as a promise.
      encodePairs('headers', headers)
      const shared = getState(options).call as object as {
        sent: number
        client: { entries: Entry[] }
      }
      // Such a step may have set a secret header of any name.
      const hasCustomCredential = shared.client.entries.some(
        (entry) => entry.isCredential && !entry.setsAuthorization && isEnabled(entry, call),
      )
      const init: Call = {
        // A browser's cache ignores credentials, and any header but Accept may be one.
        cache:
          usesBrowserCache(options.method) && Object.keys(headers).some((name) => name !== 'accept')
            ? 'no-store'
            : undefined,
        ...options.init,
        method: options.method,
        headers,
        // A step may have made a stream, which few browsers can send.
        body:
          Symbol.asyncIterator in Object(body)
            ? new Blob(await Array.fromAsync(body as AsyncIterable<BlobPart>))
            : body,
        // At a redirect fetch strips only Authorization.
        redirect:
          options.manualRedirect ||
          hasCustomCredential ||
          needsManualRedirect(options.method) ||
          Object.keys(headers).some((name) => name !== 'authorization' && mayBeSecretName(name))
            ? 'manual'
            : undefined,
      }
      for (const name of FETCH_OPTIONS) init[name] = options[name] ?? init[name]

      async function sendRequest(url: string): Promise<HttpResponse> {
        const controller = new AbortController()

        /** Waits for fetch, until the call is aborted or no data has arrived for `timeout`. */
        async function waitForFetch<Value>(phase: TimeoutPhase, task: () => Promise<Value>) {
          try {
            const value = await waitForTask(options, task, (options.timeout ?? 30_000) || undefined)
            if (value) return value
            throw new HopletError('ETIMEDOUT', 'The `timeout` has passed', { options, phase })
          } catch (cause) {
            controller.abort()
            if (cause instanceof HopletError) throw cause
            // fetch throws a TypeError both for an invalid header and for a network failure.
            try {
              new Request(url, init)
            } catch {
              // fetch's own error quotes the header's value, so it is not the `cause`.
              throw invalidOption('options', 'is not valid for fetch', options)
            }
            throw new HopletError('ERR_NETWORK', `${cause}`, { options, cause })
          }
        }

        shared.sent++
        const response = await waitForFetch('response', () =>
          ((options.fetch ?? fetch) as typeof fetch)(url, { ...init, signal: controller.signal }),
        )
        const res: HttpResponse = {
          redirectedTo: response.redirected ? response.url : undefined,
          destroy: () => controller.abort(),
          statusMessage: response.statusText,
          statusCode: response.status,
          headers: toResponseHeaders(response.headers),
          async *[Symbol.asyncIterator]() {
            const reader = response.body?.getReader()
            while (reader) {
              const { value } = await waitForFetch('body', () => reader.read())
              if (!value) return
              yield value
            }
          },
          isDecoded: true,
        }
        if (response.type === 'opaqueredirect')
          throw new HopletError(
            'ERR_REDIRECT',
            'This redirect is not in hoplet/mini; import from hoplet',
            { options, res },
          )
        return res
      }

      return { res: await followRedirects(sendRequest, options, init) }
    },
)
