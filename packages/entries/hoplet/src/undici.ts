/// <reference types="node" preserve="true" />
import type { Toolkit } from '@hoplet/client'
import { download } from '@hoplet/download'
import { type UndiciResponse, undici } from '@hoplet/undici'
import { attachExports } from './callable'
import type { BaseInstance, ClientOptions } from './common'
import { withFetchOption } from './fetch-option'
import { createToolkit, type Extras } from './toolkit'

export { type DownloadResult, download } from '@hoplet/download'
export type { UndiciResponse } from '@hoplet/undici'
export * from './common'

/** An instance, which `create` returns. */
export type Instance<
  Options = ClientOptions,
  Res = UndiciResponse,
  Mounted = string,
  Fields = unknown,
> = BaseInstance<Options, Res, Mounted, Fields>

/** `compose`, with every step and client as a property. It sends requests with undici. */
export const compose: Toolkit<UndiciResponse, Extras, ClientOptions> = createToolkit(
  withFetchOption(undici),
)

/** The request steps. Assigning one replaces it process-wide. */
export const Request: (typeof compose)['Request'] = compose.Request
/** The response steps. Assigning one replaces it process-wide. */
export const Response: (typeof compose)['Response'] = compose.Response
/** The wrappers. Assigning one replaces it process-wide. */
export const Wrapper: (typeof compose)['Wrapper'] = compose.Wrapper
/** Makes a request and resolves its parsed body. */
export const client: (typeof compose)['client'] = compose.client
/** Makes a request and resolves its decompressed bytes. */
export const buffer: (typeof compose)['buffer'] = compose.buffer
/** Makes a request, and resolves when the headers arrive. Read its `body` to the end, or destroy it. */
export const stream: (typeof compose)['stream'] = compose.stream
/**
 * Returns a request as one stream: write its body to it, and read the response. The method is POST
 * by default.
 */
export const duplex: (typeof compose)['duplex'] = compose.duplex
/** Makes an instance: a client with default options, and shorthands such as `post` and `json`. */
export const create: (typeof compose)['create'] = compose.create
/** Makes a new toolkit, with steps replaced or added. This toolkit is unchanged. */
export const extend: (typeof compose)['extend'] = compose.extend

export default compose

const callable: typeof compose = /* @__PURE__ */ attachExports(compose, { download })

/** @internal */
export { callable as 'module.exports' }
