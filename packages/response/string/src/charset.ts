import type { ResponseContext } from '@hoplet/message'
import { getBodyCharset, getBomCharset } from '@hoplet/rules'

/** How many bytes of a document are searched for its declaration. */
const PRESCAN_BYTES = 1024

const DECLARATION =
  /^\s*<\?xml\s[^>]*encoding\s*=\s*["']([^"']+)|<meta\s[^>]*charset\s*=["'\s]*([\w.:-]+)/i

/** Windows' code page names, which servers use and the Encoding Standard mostly lacks. */
const CODE_PAGES: Record<string, string> = {
  874: 'tis-620',
  932: 'sjis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
}

/** Returns the Encoding Standard's name for `label`, if it has one. */
export function getStandardName(label: string): string | undefined {
  if (/^utf-?8$/i.test(label)) return 'utf-8'
  try {
    const codePage = /^(?:cp|ms|windows)-?(\d+)$/i.exec(label)?.[1] as string
    return new TextDecoder(CODE_PAGES[codePage] ?? label).encoding
  } catch {
    return undefined
  }
}

function getDocumentCharset(bytes: Uint8Array, contentType: string | undefined) {
  if (contentType && !/^[^;]*(html|xml)/i.test(contentType)) return undefined
  // A spread would iterate over the bytes, which takes ten times as long.
  const head: string = Reflect.apply(String.fromCharCode, null, bytes.subarray(0, PRESCAN_BYTES))
  const match = DECLARATION.exec(head.replace(/<!--.*?(-->|$)/gs, ''))
  const label = match?.[1] ?? match?.[2]
  // A declaration that is readable as ASCII is not in UTF-16, so HTML ignores that label.
  return label && !/^utf-?16/i.test(label) ? label : undefined
}

/** The charset that a body declares: by its byte-order mark, its Content-Type, or an HTML or XML declaration. */
export const getDeclaredCharset = (
  bytes: Uint8Array,
  context: ResponseContext,
): string | undefined =>
  getBomCharset(bytes) ??
  getBodyCharset(bytes, context) ??
  getDocumentCharset(bytes, context.res?.headers['content-type'])
