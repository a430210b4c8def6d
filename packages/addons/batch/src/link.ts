import { escapeBytes } from '@hoplet/message/internal'

/** The target of the link with the relation `next` in a Link header (RFC 8288). */
export function parseNextLink(header: string | string[] | undefined): string | undefined {
  // Targets, parameters and quoted strings are matched whole, so a comma inside one is not a
  // separator.
  const tokenPattern = /<([^<>]*)>|;\s*([^\s;,=<]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;,]*))/g
  let target: string | undefined
  for (const [, link, name, quoted, token] of [header ?? ''].flat().join().matchAll(tokenPattern)) {
    if (link !== undefined) target = escapeBytes(link)
    else if (name?.toLowerCase() === 'rel' && /(^|\s)next(\s|$)/i.test(quoted ?? token ?? ''))
      return target
  }
  return undefined
}
