import type { RequestOptions, ResponseContext } from '@hoplet/message'
import { splitQuery } from '@hoplet/message'
import { isBytes, percentDecode, toBytes } from '@hoplet/payload'
import { isSecretName } from '@hoplet/rules'
import { serialize } from './boundary'

/** A context as a step may get it. */
export type Context = Partial<ResponseContext> & { options: RequestOptions; body?: unknown }

/** Fields that are not passed as they are: `url` repeats the query, and `raw` the body. */
export const RESERVED = ['options', 'res', 'url', 'raw', '__proto__']

/** The name in a query's `name=value`. */
export const getParameterName = (pair: string): string => percentDecode(pair.split('=')[0] ?? '')

const isSecretPair = (pair: string) => isSecretName(getParameterName(pair))

/** A path without its credential parameters, and those parameters. */
export function splitSecrets(path: string): [visible: string, secret: string[]] {
  const [pathname, query] = splitQuery(path)
  const pairs = query.split('&')
  const visible = pairs.filter((pair) => !isSecretPair(pair)).join('&')
  return [visible ? `${pathname}?${visible}` : pathname, pairs.filter(isSecretPair)]
}

/** Whether a field is exposed to the script. A jar or an error may contain credentials, even in its JSON. */
function isExposed(value: unknown, maxBytes: number): boolean {
  if (isBytes(value)) return value.byteLength <= maxBytes
  if (typeof value === 'string') return true
  const usesToJson = (kind: string) => /^(Date|Object|Array)$/.test(kind)
  const describeUnsupported = (kind: string) =>
    !/^(Map|Set|RegExp|Buffer)$|Array(Buffer)?$/.test(kind) && kind
  try {
    return serialize(value, 'context', { usesToJson, describeUnsupported }).bytes.length <= maxBytes
  } catch {
    return false
  }
}

/** The plain-data copy of a context that a script gets. */
export function createView(context: Context, exposesCredentials: boolean, maxBytes: number) {
  const { options, res } = context
  const { protocol, hostname, port, method } = options
  const filterHeaders = (headers: object): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(headers).filter(([name]) => exposesCredentials || !isSecretName(name)),
    )
  const path = exposesCredentials ? options.path : splitSecrets(options.path)[0]
  const fields = Object.entries(context)
    .filter(([name, value]) => !RESERVED.includes(name) && isExposed(value, maxBytes))
    .map(([name, value]) => [name, name === 'body' && isBytes(value) ? toBytes(value) : value])
  return {
    ...(Object.fromEntries(fields) as Record<string, unknown>),
    options: { protocol, hostname, port, method, path, headers: filterHeaders(options.headers) },
    ...(res && {
      res: {
        statusCode: res.statusCode,
        statusMessage: res.statusMessage,
        headers: filterHeaders(res.headers),
      },
    }),
  }
}

/** The script's input and output. */
export type View = ReturnType<typeof createView>
