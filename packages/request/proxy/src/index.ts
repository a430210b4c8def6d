import {
  deleteHeader,
  invalidOption,
  type RequestContext,
  unsupportedOption,
} from '@hoplet/message'
import { isBrowser, parseUrl } from '@hoplet/payload'
import { type AsyncUnsentStep, comesAfter, requestStep } from '@hoplet/step'
import { getEnvironmentProxy } from './environment'

/** A proxy's address, or `'env'` for HTTP_PROXY, HTTPS_PROXY and NO_PROXY. */
export type ProxyAddress = 'env' | (string & {}) | { href: string }

function setProxy<Context extends RequestContext>(context: Context, address: string): Context {
  const { options } = context
  const parsed = parseUrl(address)
  if (!parsed?.hostname || !/^(https?|socks5h?):$/.test(parsed.protocol)) {
    throw invalidOption(
      'proxy',
      "must be an http://, https://, socks5:// or socks5h:// URL, or 'env'",
      options,
    )
  }
  options.proxy = parsed
  return context
}

async function setProxyFromEnvironment<Context extends RequestContext>(context: Context) {
  const { options } = context
  const address = options.socketPath ? '' : await getEnvironmentProxy(options)
  if (address) return setProxy(context, address)
  deleteHeader(options.headers, 'proxy-authorization')
  return context
}

/**
 * Routes the request through an HTTP proxy, with CONNECT for an HTTPS target, or through a SOCKS5
 * proxy. `options` still describes the target, and credentials in the proxy's URL are sent only to
 * the proxy.
 *
 * @example
 * compose(defaults(), url(address), proxy('http://user:pass@127.0.0.1:3128'), send())
 */
export const proxy = /* @__PURE__ */ requestStep(
  'proxy',
  { place: 'route' },
  (address: ProxyAddress | false | null | undefined): AsyncUnsentStep =>
    (context) => {
      if (address === false) context.options.bypassesProxy = true
      if (!address) return context
      if (isBrowser()) throw unsupportedOption('proxy', 'a browser', context.options)
      if (address === 'env') {
        return setProxyFromEnvironment(comesAfter(context, 'proxy', (place) => place === 'target'))
      }
      return setProxy(context, typeof address === 'string' ? address : address.href)
    },
)
