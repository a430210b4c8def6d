// Converts a standard Request to a client's options.

import { deleteHeader, invalidOption, type RequestHeaders } from '@hoplet/message'
import { mergeWithRoles, parseArguments } from '@hoplet/rules/internal'
import { getRoleLookup } from '@hoplet/step/internal'

/** A Request's signal follows the caller's only while the Request is reachable. */
const requestsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Request>()

/** The body of `request`. One that is not from a stream is read to bytes, so that it has a length and can be retried. */
export async function readRequestBody(request: Request) {
  if (request.bodyUsed || request.body?.locked)
    throw invalidOption('body', 'of the Request is already used; pass `request.clone()`')
  if (request.body === null || /^(GET|HEAD)$/.test(request.method)) return undefined
  let buffered: Request
  try {
    // Only this mode reveals the source of a body: it rejects a stream.
    buffered = new Request(request, {
      method: 'POST',
      mode: 'no-cors',
      cache: 'default',
      redirect: 'follow',
    })
  } catch {
    return request.body
  }
  return buffered.arrayBuffer()
}

/** The options for the settings of `request` that are not the defaults, so that an instance's own still apply. */
function getRequestSettings({ url, redirect, integrity, cache, credentials }: Request) {
  const settings: Record<string, unknown> = {}
  if (redirect === 'error') settings.redirect = redirect
  if (redirect === 'manual') settings.redirect = false
  if (integrity) settings.integrity = integrity
  if (cache && cache !== 'default') settings.cacheMode = cache
  // The default of `credentials` depends on the runtime.
  if (credentials !== 'same-origin' && credentials !== new Request(url).credentials)
    settings.credentials = credentials
  return settings
}

/** The options of a call whose arguments are `(request, options?)`. */
export async function optionsFromRequest(request: Request, rest: unknown[]) {
  // `requests.map(client)` also passes an index and the array.
  const overrides = parseArguments(
    'client',
    typeof rest[0] === 'number' ? [] : [undefined, ...rest],
  )
  const { url, method, signal } = request
  requestsBySignal.set(signal, request)
  const body = await readRequestBody(request)
  const headers: RequestHeaders = Object.fromEntries(request.headers)
  // A server's incoming Request has these, which describe its own connection.
  for (const name of ['host', 'connection', 'content-length', 'transfer-encoding'])
    deleteHeader(headers, name)
  if (body && (overrides.json ?? overrides.form ?? overrides.multipart) != null)
    deleteHeader(headers, 'content-type')
  const options = { url, method, headers, signal, body, ...getRequestSettings(request) }
  return mergeWithRoles(getRoleLookup({}), options, overrides)
}
