import { type DefaultsOptions, defaults } from '@hoplet/defaults'
import {
  originOf as getRequestOrigin,
  urlOf as getRequestUrl,
  invalidOption,
  type Pairs,
  type PairsSettings,
  type RequestOptions,
} from '@hoplet/message'
import { type PathParams, pathParams } from '@hoplet/path-params'
import { qs } from '@hoplet/qs'
import { type Address, type SlashesSettings, slashes, url } from '@hoplet/url'

/** The options of a call that determine its URL. */
interface UrlOptions extends DefaultsOptions, PairsSettings {
  url?: Address | false
  baseUrl?: Address | false
  slashes?: SlashesSettings | false
  qs?: Pairs | false
  pathParams?: PathParams | false
}

/** Whether `defaults` has made these options, so that their target is final. */
const isRequest = (options: object): options is RequestOptions => 'methodSource' in options

/** A request with the target of `call`. `defaults` gets none of the call's state, since it would count an attempt. */
function createRequest(call: UrlOptions) {
  const { protocol, hostname, host, port, defaultPort, socketPath, path } = call
  const context = defaults()({ protocol, hostname, host, port, defaultPort, socketPath, path })
  url(call.url || undefined, { baseUrl: call.baseUrl || undefined })(context)
  if (!context.options.hostname) throw invalidOption('url', 'is missing, and so is `hostname`')
  return context
}

/** The scheme, host and port of a request, or of the request that a call's options will make. */
export const originOf = (options: object): string =>
  getRequestOrigin(isRequest(options) ? options : createRequest(options).options)

/**
 * The URL of a request, without credentials. For a call's options it is the URL that will be
 * requested, with `baseUrl`, `slashes`, `qs` and `pathParams` applied.
 */
export function urlOf(options: object): string {
  if (isRequest(options)) return getRequestUrl(options)
  const call: UrlOptions = options
  const context = createRequest(call)
  if (call.slashes) slashes(call.slashes)(context)
  if (call.qs) qs(call.qs, call)(context)
  if (call.pathParams) pathParams(call.pathParams)(context)
  return getRequestUrl(context.options)
}
