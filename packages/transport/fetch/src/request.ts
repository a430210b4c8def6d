import {
  type BodySource,
  basicAuthorization,
  defaultHeader,
  deleteHeader,
  getHeader,
  mergeHeaders,
  type RequestOptions,
  unsupportedOption,
} from '@hoplet/message'
import { CONNECTION_OPTIONS, CONNECTION_TIMES } from '@hoplet/message/internal'
import { isBrowser } from '@hoplet/payload'
import { getConnectionTime } from '@hoplet/transport/internal'
import type { Upload } from '@hoplet/upload/internal'
import { chooseBrowserSettings } from './browser'
import { getFetchSettings } from './settings'
import { createStreamBody } from './stream-body'
import type { Supervisor } from './supervisor'

const UNSUPPORTED_OPTIONS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ CONNECTION_OPTIONS.concat('proxy'),
)

/** Whether a source can be sent as a Blob. jsdom's Blob has no `stream`, and Node's fetch would stringify it. */
const canSendAsBlob = ({ parts }: BodySource) =>
  parts && ('stream' in Blob.prototype || !globalThis.ReadableStream)

/** Creates the RequestInit. Throws for an option that fetch would silently ignore. */
export function createRequestInit(options: RequestOptions, { whole, source }: Upload) {
  const { method, auth } = options
  const headers = mergeHeaders({}, options.headers)
  const createError = (name: string, detail = '') =>
    unsupportedOption(name, `fetch${detail}`, options)
  for (const name in options)
    if (
      UNSUPPORTED_OPTIONS.has(name) &&
      name !== 'fetch' &&
      options[name as keyof RequestOptions] != null
    )
      throw createError(name)
  for (const name of CONNECTION_TIMES) if (getConnectionTime(name, options)) throw createError(name)
  if (getHeader(headers, 'host')) throw createError('host')
  if (isBrowser() && getHeader(headers, 'cookie')) throw createError('cookie')
  if ((whole ?? source) != null && /^(GET|HEAD)$/.test(method))
    throw createError('body', ` in a ${method}`)
  // fetch frames the body, and would duplicate Content-Length.
  deleteHeader(headers, 'transfer-encoding')
  if (!source || canSendAsBlob(source)) deleteHeader(headers, 'content-length')
  if (auth) defaultHeader(headers, 'authorization', basicAuthorization(auth))
  const browserSettings = isBrowser() ? chooseBrowserSettings(options, headers) : undefined
  return {
    ...(browserSettings?.cache && { cache: browserSettings.cache }),
    ...getFetchSettings(options),
    method,
    headers: Object.entries(headers).map(
      ([name, value]) => [name, getHeader({ [name]: value }, name)] as [string, string],
    ),
    redirect: browserSettings?.redirect ?? 'manual',
    duplex: 'half',
  } as const
}

/** Converts a body for fetch. Text is sent as bytes, or fetch would add a Content-Type. */
export async function createFetchBody(
  { whole, source, length }: Upload,
  options: RequestOptions,
  supervisor: Supervisor,
): Promise<BodyInit | undefined> {
  if (!source)
    return typeof whole === 'string' ? new TextEncoder().encode(whole) : (whole as BodyInit)
  supervisor.listeners.push(() => source.release())
  if (canSendAsBlob(source)) return new Blob(source.parts as BlobPart[])
  return createStreamBody(source, length, options, supervisor)
}
