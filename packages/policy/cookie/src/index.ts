import {
  type Awaitable,
  abortable,
  andThen,
  getHeader,
  type HttpResponse,
  invalidOption,
  isContext,
  type RequestContext,
  type RequestOptions,
  setHeader,
  unsupportedOption,
} from '@hoplet/message'
import { isBrowser } from '@hoplet/payload'
import { comesAfter, requestStep } from '@hoplet/step'
import { type CookieJarLike, getCookieUrl, getOrCreateJar, storeCookie } from './jar'
import { mergeCookies, recordResponse } from './precedence'

export type { CookieJarLike }

/** A tough-cookie jar, or any object, on which a jar is created as `.store`. */
export type CookieInput = CookieJarLike | { store?: CookieJarLike | undefined } | object

type CookieContext = {
  options: RequestOptions
  res?: HttpResponse
}

const omitsCookies = ({ credentials, init }: RequestOptions) =>
  (credentials ?? (init as RequestInit | undefined)?.credentials) === 'omit'

const NON_LATIN1 = /[^\0-\xff]/

/** A header has one byte per character, so a pair with text beyond Latin-1 is sent as UTF-8, as browsers do. */
const encodePair = (pair: string) =>
  NON_LATIN1.test(pair) ? String.fromCharCode(...new TextEncoder().encode(pair)) : pair

async function sendCookies(input: object, jar: CookieJarLike, context: RequestContext) {
  const { options } = context
  const url = getCookieUrl(options)
  const text = (await jar.getCookieString(url)) ?? ''
  const stored = NON_LATIN1.test(text) ? text.split('; ').map(encodePair).join('; ') : text
  const header = getHeader(options.headers, 'cookie')
  const merged = header
    ? mergeCookies(input, options, url, header, stored.split('; ').filter(Boolean))
    : stored
  if (stored) setHeader(options.headers, 'cookie', merged)
  return comesAfter(context, 'cookie', (place) => place === 'target')
}

async function storeCookies(jar: CookieJarLike, options: RequestOptions, res: HttpResponse) {
  try {
    for (const line of res.headers['set-cookie'] ?? []) {
      const storing = storeCookie(jar, line, getCookieUrl(options))
      await abortable(storing, options.signal, options)
    }
  } catch (error) {
    res.destroy?.()
    throw error
  }
}

function resolveJar(input: unknown, options: RequestOptions): Awaitable<CookieJarLike> {
  if (isBrowser())
    throw unsupportedOption('cookie', 'a browser, which manages cookies itself', options)
  if (!options.hostname) throw invalidOption('cookie', 'must come after `url`', options)
  if (typeof input === 'object') return getOrCreateJar(input as object)
  throw invalidOption('cookie', 'must be a jar, or an object to store one in, such as {}', options)
}

const sendStep = /* @__PURE__ */ requestStep(
  'cookie',
  { place: 'cookies' },
  (input: CookieInput) => (context: RequestContext) =>
    andThen(resolveJar(input, context.options), (jar) =>
      abortable(sendCookies(input, jar, context), context.options.signal, context.options),
    ),
)

/**
 * Sends and stores cookies. Mount it twice with the same jar: before the transport it sends them, and
 * after it stores them. A cookie in the call's Cookie header overrides the jar's, unless the jar's was
 * set during the call.
 *
 * @example
 * const jar = {}
 * compose(defaults(), url(address), cookie(jar), send(), cookie(jar))
 */
export const cookie = /* @__PURE__ */ Object.assign(
  (input: CookieInput | false | null | undefined) => {
    if (isContext(input)) throw invalidOption('cookie', 'is a factory; call it: cookie(...)')
    const send = sendStep(input as CookieInput)
    return <Context extends CookieContext>(context: Context): Awaitable<Context> => {
      if (!input || (context?.options && omitsCookies(context.options))) return context
      if (!context?.res) return send(context) as Promise<Context>
      const { options, res } = context
      recordResponse(input, options, res)
      if (!res.headers['set-cookie']) return context
      return andThen(resolveJar(input, options), (jar) =>
        storeCookies(jar, options, res).then(() => context),
      )
    }
  },
  { place: 'cookies' } as const,
)
