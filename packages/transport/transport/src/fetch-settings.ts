import { getHeader, invalidOption, type RequestOptions } from '@hoplet/message'

/** The keys of `init` that only affect a browser or a runtime's cache, or that the cookie jar applies. */
const HOST_SETTINGS =
  /^(cache|cf|credentials|duplex|keepalive|mode|next|priority|referrer|referrerPolicy|targetAddressSpace|window)$/

/** For a transport that does not use fetch: throws for a setting that would have had an effect in Node's fetch. */
export function checkFetchSettings(options: RequestOptions): void {
  const init = options.init as Record<string, unknown> | undefined
  for (const name in init) {
    if (init[name] == null || HOST_SETTINGS.test(name)) continue
    const problem = `needs hoplet/fetch; remove it, or use the option \`${name}\` if there is one`
    throw invalidOption(`init.${name}`, problem, options)
  }
  const referrer = options.referrer ?? init?.referrer
  if (referrer && /^https?:/.test(`${referrer}`) && !getHeader(options.headers, 'referer'))
    throw invalidOption('referrer', 'needs hoplet/fetch; add `headers: { referer }`', options)
}
