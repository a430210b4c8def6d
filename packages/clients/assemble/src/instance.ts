import { HopletError, invalidOption, networkError, type RequestHeaders } from '@hoplet/message'
import { decodeJson, optionsFromArguments } from '@hoplet/rules'
import { mergeWithRoles, parseArguments } from '@hoplet/rules/internal'
import type { Place } from '@hoplet/step'
import type { CallOptions } from '@hoplet/step/internal'
import { checkDefaults, checkOptions } from './check-options'
import { attachParts, type ClientParts, hasPlace, rejectOnThrow } from './clients'
import type { ResponseType } from './compile'
import { createDuplex } from './duplex'
import { InstanceLifetime, makeDisposable } from './lifetime'
import { createRunner, type Result, type Runner } from './runner'
import { UNBOUND_CALL_COUNT } from './specialize'
import { mountMiddleware } from './use'

/** A step that a client function needs. */
interface RequiredStep {
  place: Place
  packageName: string
}

/** A function of an instance that resolves only a value. */
interface Shorthand {
  responseType: ResponseType
  requires?: RequiredStep
  /** Applied to a copy of the defaults too, so that the middleware for its changes is bound once. */
  adjustOptions?(options: CallOptions): void
  getValue(result: Result): unknown
}

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options']
const AS_JSON = { parser: decodeJson, strict: true }

/** Throws unless a step is mounted at `place`. `name` is the function that needs it. */
export function requireStep(
  runner: Runner,
  name: string,
  { place, packageName }: RequiredStep,
): void {
  if (!hasPlace(runner, place))
    throw invalidOption(
      name,
      `needs its step: install @hoplet/${packageName} and mount it in Response`,
    )
}

function requestJson(options: CallOptions) {
  const headers = options.headers as RequestHeaders
  const parse = options.parse as Partial<typeof AS_JSON> | undefined
  if (!parse?.parser || parse.strict === undefined) options.parse = { ...AS_JSON, ...parse }
  // A null value counts too: it removes the header.
  for (const name in headers) if (name.length === 6 && name.toLowerCase() === 'accept') return
  headers.accept = 'application/json'
}

/** Reads a body to its end and discards it, since a server may cancel its work when the connection closes. */
async function drainBody({ res, options }: Result): Promise<void> {
  try {
    for await (const _chunk of res);
  } catch (error) {
    throw networkError(error, options)
  }
}

const SHORTHANDS: Record<string, Shorthand> = {
  buffer: {
    responseType: 'buffer',
    requires: { place: 'bytes', packageName: 'buffer' },
    getValue: ({ body }) => body,
  },
  stream: { responseType: 'stream', getValue: ({ body }) => body },
  text: {
    responseType: 'text',
    requires: { place: 'text', packageName: 'string' },
    getValue: ({ res, body, raw }) =>
      res.statusCode < 400 || typeof body === 'string' ? body : raw,
  },
  json: {
    responseType: 'client',
    requires: { place: 'parse', packageName: 'parse' },
    adjustOptions: requestJson,
    getValue: ({ body, raw }) => (raw === '' && body === '' ? undefined : body),
  },
  empty: {
    responseType: 'stream',
    adjustOptions: (options) => Object.assign(options, { validate: false }),
    getValue: drainBody,
  },
}

/** The caller of a shorthand sees no status, so a redirect that no step has followed must not pass for the response. */
function rejectRedirect(result: Result): Result {
  const { statusCode, headers } = result.res
  if (statusCode < 300 || statusCode >= 400 || !headers.location) return result
  result.res.destroy?.()
  throw new HopletError(
    'ERR_REDIRECT',
    'The server redirected; to follow, mount @hoplet/redirect',
    result,
  )
}

/** A client whose defaults are `overrides` over `parent`. Each of its functions takes `(url, options?)` or `(options)`. */
export function createInstance(
  runner: Runner,
  parent: CallOptions,
  overrides?: CallOptions,
  parentLifetime?: InstanceLifetime,
): unknown {
  const lifetime = new InstanceLifetime(parentLifetime)
  const { getPlan, run } = runner
  const defaults = mergeWithRoles(
    getPlan().getRole,
    parent,
    parseArguments('create', [undefined, overrides]),
  )
  checkOptions(defaults, getPlan().options, true)
  checkDefaults(defaults)
  let callCount = 0

  function start(
    name: string,
    args: unknown[],
    responseType: ResponseType,
    adjustOptions?: Shorthand['adjustOptions'],
    baseOptions = defaults,
  ) {
    const callerOptions = optionsFromArguments(name, ...args)
    const { getRole, places } = getPlan()
    const options = mergeWithRoles(getRole, baseOptions, callerOptions)
    adjustOptions?.(options)
    const result = run({
      responseType,
      options,
      defaults: baseOptions,
      callerOptions,
      bindsDefaults: ++callCount > UNBOUND_CALL_COUNT,
      isStrict: true,
      lifetime,
    })
    const hidesRedirect = !places.has('redirect') && name in SHORTHANDS && options.redirect == null
    return hidesRedirect ? result.then(rejectRedirect) : result
  }

  const stream = rejectOnThrow(
    (...args) => start('api', args, 'stream'),
    lifetime,
  ) as ClientParts['stream']
  const defineClient = <Client extends object>(
    name: string,
    client: Client,
    whole?: ClientParts['whole'],
  ) => attachParts(client, runner, { name, defaults, stream, whole, lifetime })

  const instance = defineClient(
    'client',
    rejectOnThrow((...args) => start('api', args, 'client'), lifetime),
  ) as unknown as Record<string, unknown>
  for (const name of VERBS) {
    const method = name.toUpperCase()
    const setMethod = (options: CallOptions) => Object.assign(options, { method })
    instance[name] = defineClient(
      name,
      rejectOnThrow((...args) => start(name, args, 'client', setMethod), lifetime),
    )
  }
  for (const [name, { responseType, requires, adjustOptions, getValue }] of Object.entries(
    SHORTHANDS,
  )) {
    let baseOptions: CallOptions | undefined
    const call = rejectOnThrow((...args) => {
      if (requires) requireStep(runner, name, requires)
      if (!baseOptions) {
        baseOptions = Object.assign({}, defaults, { headers: { ...(defaults.headers as object) } })
        adjustOptions?.(baseOptions)
      }
      return start(name, args, responseType, adjustOptions, baseOptions)
    }, lifetime)
    const whole = async (options: object) => {
      const result = await call(options)
      return Object.assign(result, { body: await getValue(result) })
    }
    instance[name] = defineClient(name, (...args: unknown[]) => call(...args).then(getValue), whole)
  }
  instance.duplex = defineClient('duplex', createDuplex(runner, stream, defaults))
  instance.create = (overrides?: CallOptions) =>
    createInstance(runner, defaults, overrides, lifetime)
  instance.use = (...args: Parameters<typeof mountMiddleware>) =>
    createInstance(
      createRunner(getPlan, [...runner.added, mountMiddleware(...args)]),
      defaults,
      undefined,
      lifetime,
    )
  instance.close = (settings?: object) => lifetime.close(settings)
  makeDisposable(instance, () => lifetime.close())
  return instance
}
