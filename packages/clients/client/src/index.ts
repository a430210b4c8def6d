import { assemble, type Instance as BaseInstance } from '@hoplet/assemble'
import { auth } from '@hoplet/auth'
import { body } from '@hoplet/body'
import { buffer as readBytes } from '@hoplet/buffer'
import { compress } from '@hoplet/compress'
import { deadline } from '@hoplet/deadline'
import { form } from '@hoplet/form'
import { gzip, gzipStream } from '@hoplet/gzip'
import { json } from '@hoplet/json'
import { length } from '@hoplet/length'
import { limit } from '@hoplet/limit'
import { multipart } from '@hoplet/multipart'
import { parse, pick } from '@hoplet/parse'
import { proxy } from '@hoplet/proxy'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { reauth, retry } from '@hoplet/retry'
import type { NodeResponse } from '@hoplet/send'
import { status } from '@hoplet/status'
import { string } from '@hoplet/string'
import { slashes, url } from '@hoplet/url'
import { validate } from '@hoplet/validate'
import type { ClientOptions } from './options'
import type { Toolkit } from './toolkit'
import { send } from './transport'

export type {
  BaseResult,
  BufferResult,
  ClientResult,
  Instance as BaseInstance,
  StreamResult,
} from '@hoplet/assemble'
export type { ClientOptions } from './options'
export type {
  RequestOverrides,
  RequestSteps,
  ResponseOverrides,
  ResponseSteps,
  WrapperOverrides,
  Wrappers,
} from './step-types'
export type { Toolkit, ToolkitOptions } from './toolkit'

/** An instance, which `create` returns. */
export type Instance<
  Options = ClientOptions,
  Res = NodeResponse,
  Mounted = string,
  Fields = unknown,
> = BaseInstance<Options, Res, Mounted, Fields>

const toolkit = assemble({
  Request: { url, slashes, qs, proxy, json, form, multipart, body, compress, auth, length, send },
  Response: {
    redirect,
    buffer: readBytes,
    gzip,
    gzipStream,
    string,
    parse,
    status,
    pick,
    validate,
  },
  Wrapper: { deadline, reauth, retry, limit },
}) as unknown as Toolkit<NodeResponse>

/** The request steps. Assigning one replaces it process-wide. */
export const Request: (typeof toolkit)['Request'] = toolkit.Request
/** The response steps. Assigning one replaces it process-wide. */
export const Response: (typeof toolkit)['Response'] = toolkit.Response
/** The wrappers. Assigning one replaces it process-wide. */
export const Wrapper: (typeof toolkit)['Wrapper'] = toolkit.Wrapper
/** Makes a request and resolves its parsed body. */
export const client: (typeof toolkit)['client'] = toolkit.client
/** Makes a request and resolves its decompressed bytes. */
export const buffer: (typeof toolkit)['buffer'] = toolkit.buffer
/** Makes a request, and resolves when the headers arrive. Read its `body` to the end, or destroy it. */
export const stream: (typeof toolkit)['stream'] = toolkit.stream
/**
 * Returns a duplex stream whose writable side is the request body and whose readable side is the
 * response body. The default method is POST.
 */
export const duplex: (typeof toolkit)['duplex'] = toolkit.duplex
/** Creates an instance: a client with default options, and shorthands such as `post` and `json`. */
export const create: (typeof toolkit)['create'] = toolkit.create
/** Creates a toolkit with steps replaced or added. This toolkit is unchanged. */
export const extend: (typeof toolkit)['extend'] = toolkit.extend
