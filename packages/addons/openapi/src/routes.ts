import type { ClientResult } from '@hoplet/client'
import type { Method, Operation, PathsWith } from './document'
import type { HopletOptions } from './hoplet-options'
import type { DocumentOptionName, OperationOptions } from './requests'
import type { AnyResponse, SuccessBody } from './responses'
import { serializeRoute } from './serialize'

type Response = { res: { statusCode: number } }

/** All that `routes` needs of an instance. */
type AnyInstance = Record<Method, (url: string, options: never) => Promise<Response>>

type Last<List> = List extends [...unknown[], infer Item] ? Item : never
type VerbArgument<Instance extends AnyInstance> = Last<Required<Parameters<Instance['get']>>>

type InstanceOptions<Instance extends AnyInstance> = AnyInstance extends Instance
  ? HopletOptions
  : NonNullable<VerbArgument<Instance>>
type InstanceResult<Instance extends AnyInstance> = Omit<
  AnyInstance extends Instance ? ClientResult : Awaited<ReturnType<Instance['get']>>,
  'body'
>

/**
 * The instance's options, without those that the route determines, or that would invalidate its
 * types.
 */
type OtherOptions<Instance extends AnyInstance> = Omit<
  InstanceOptions<Instance>,
  DocumentOptionName | 'url' | 'path' | 'method' | 'pick' | 'status' | 'binary'
>

type StatusMessageOption = {
  /** With `message`, a status error takes its message from the JSON body. To accept more statuses, use `anyStatus`. */
  status?: { message?: boolean | null | undefined } | null | undefined
}

/** The options of a call to one path by one method. */
export type RouteOptions<
  Paths,
  Path extends PathsWith<Paths, Verb>,
  Verb extends Method,
  Instance extends AnyInstance = AnyInstance,
> = OperationOptions<Operation<Paths, Path, Verb>> & OtherOptions<Instance> & StatusMessageOption

/** The options may be omitted if the operation requires none. */
type OptionsArgument<Declared, Other> =
  Record<never, never> extends Declared ? [options?: Declared & Other] : [options: Declared & Other]

/** One verb of `Routes`. */
export type Route<Paths, Verb extends Method, Instance extends AnyInstance> = <
  Path extends PathsWith<Paths, Verb>,
>(
  path: Path,
  ...options: OptionsArgument<
    OperationOptions<Operation<Paths, Path, Verb>>,
    OtherOptions<Instance> & StatusMessageOption
  >
) => Promise<
  InstanceResult<Instance> & {
    /** The parsed value for JSON, a string for text, and bytes for other types. */
    body: SuccessBody<Paths, Path, Verb>
  }
>

/** One verb of `anyStatus`. */
export type AnyStatusRoute<Paths, Verb extends Method, Instance extends AnyInstance> = <
  Path extends PathsWith<Paths, Verb>,
>(
  path: Path,
  ...options: OptionsArgument<
    OperationOptions<Operation<Paths, Path, Verb>>,
    OtherOptions<Instance>
  >
) => Promise<AnyResponse<InstanceResult<Instance>, Paths, Path, Verb>>

type Verbs = {
  /** Makes a GET request to a path of the document. */
  get: unknown
  /** Makes a POST request to a path of the document. */
  post: unknown
  /** Makes a PUT request to a path of the document. */
  put: unknown
  /** Makes a PATCH request to a path of the document. */
  patch: unknown
  /** Makes a DELETE request to a path of the document. */
  delete: unknown
  /** Makes a HEAD request to a path of the document. */
  head: unknown
  /** Makes an OPTIONS request to a path of the document. */
  options: unknown
}

/** An instance's verbs, typed by a document. */
export type Routes<Paths, Instance extends AnyInstance = AnyInstance> = {
  [Verb in keyof Verbs]: Route<Paths, Verb, Instance>
} & {
  /**
   * The same verbs, which accept every status. A result's `statusCode` discriminates the type of
   * its `body`.
   */
  anyStatus: { [Verb in keyof Verbs]: AnyStatusRoute<Paths, Verb, Instance> }
}

const METHODS: Method[] = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options']

type Context = { options: { headers: object; binary?: boolean } }
type Use = (
  middleware: (context: Context, next: (context: Context) => unknown) => unknown,
) => unknown

/** JSON is preferred, as in the result types. An operation that has only another type still matches. */
const ACCEPT = 'application/json, */*;q=0.8'

/** The instance with the defaults of a route, whose Accept a default or a call overrides. */
function addRouteDefaults<Instance>(instance: Instance & { use?: Use }): Instance {
  // hoplet/mini has no `buffer`, and no option `binary`.
  const defaults = 'buffer' in instance && { binary: true }
  const derived = instance.use?.(({ options }, next) =>
    next({ options: { ...options, ...defaults, headers: { accept: ACCEPT, ...options.headers } } }),
  )
  return (derived ?? instance) as Instance
}

/**
 * Types an instance by the `paths` that openapi-typescript writes from an OpenAPI document. Nothing is
 * checked at run time. Calls take hoplet's options, or the instance's own if its type is given too.
 *
 * Arrays and objects in the path and headers use the `simple` style. Accept, Authorization and
 * Content-Type are never required, and cookie parameters are not checked. `json` also serializes a
 * string; set another JSON media type in `headers`. Serialize a multipart object yourself. Accept
 * prefers JSON. `status` takes only `{ message }`. The body is `''` without content, and `unknown`
 * for a form. `hoplet/mini` reads only text, and needs @hoplet/multipart for `multipart` and
 * @hoplet/qs for `stringify`. openapi-typescript's `--read-write-markers` is supported.
 *
 * @example
 * const api = routes<paths>(create({ baseUrl, retry: 2 }))
 * const { body } = await api.get('/pets/{id}', { pathParams: { id: 1 } })
 */
export function routes<Paths, Instance extends AnyInstance = AnyInstance>(
  instance: Instance,
): Routes<Paths, Instance> {
  const anyStatus: Record<string, unknown> = {}
  const api: Record<string, unknown> = { anyStatus }
  // A HopletError would bring a second copy of that class into a bundle that has `hoplet`.
  if (METHODS.some((method) => typeof instance?.[method] !== 'function'))
    throw new TypeError('`routes` needs an instance, as `create` makes one')
  const client = addRouteDefaults<Instance>(instance)
  for (const method of METHODS) {
    const call = (path: string, options?: object) =>
      client[method](...(serializeRoute(path, options) as [string, never]))
    api[method] = call
    anyStatus[method] = async (path: string, options?: object) => {
      const result = await call(path, { ...options, status: false })
      return { ...result, statusCode: result.res.statusCode }
    }
  }
  return api as Routes<Paths, Instance>
}
