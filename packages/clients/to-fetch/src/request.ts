import { type ClientParts, readRequestBody } from '@hoplet/assemble'
import { getTypeTag } from '@hoplet/payload'
import { FETCH_TIMEOUT_MS, getDefaultHeaders } from './fetch-defaults'

function getRedirectOption({ redirect, method }: Request, configured: unknown) {
  if (redirect !== 'follow') return redirect === 'error' && redirect
  if (configured === false || configured === 'error') return configured
  // fetch follows for every method, and turns only a POST into a GET.
  return {
    follow: true,
    all: true,
    method: method !== 'POST',
    ...(typeof configured === 'object' && configured),
  }
}

/** A client's options for a Request. `init` has the body and the dispatcher as the caller passed them. */
export async function createCallOptions(
  request: Request,
  init: (RequestInit & { dispatcher?: unknown }) | undefined,
  defaults: object,
  client: ClientParts,
): Promise<Record<string, unknown>> {
  const { url, method, headers } = request
  const options = client.merge(defaults, { url, method, headers, dispatcher: init?.dispatcher })
  const configured = Object.keys(client.defaults).length
    ? client.merge(client.defaults, options)
    : options
  options.headers = Object.assign(getDefaultHeaders(request, configured, client), options.headers)
  options.timeout = configured.timeout ?? FETCH_TIMEOUT_MS
  options.redirect = client.has('redirect') && getRedirectOption(request, configured.redirect)
  options.status = false
  if (request.cache !== 'default') options.cacheMode = request.cache
  const isBlob = /^(Blob|File)$/.test(getTypeTag(init?.body))
  options.body = isBlob ? init?.body : await readRequestBody(request)
  return options
}
