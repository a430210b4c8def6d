import { invalidOption } from '@hoplet/message'
import { parseArguments } from './arguments'
import { type Call, type Entry, rejectUnknown } from './entry'
import { decodeJson } from './json'
import { mergeOptions } from './merge'
import { omitNull } from './pairs'
import { compileClient, type Result } from './run'
import { makePrintable } from './server'
import { adaptMiddleware } from './use'

/** A client with defaults. Each of its functions takes `(url, options?)` or `(options)`. */
export function createInstance(entries: Entry[], defaults: Call) {
  // Different writes would share the key.
  if (/idempotency-key/.test(`${Object.keys(omitNull(defaults.headers))}`))
    throw invalidOption('idempotency-key', 'must be given with a call')
  const runCall = compileClient(entries)
  /** A function that makes a call. `getOverrides` returns the options that it sets itself, and `selectValue` what it resolves. */
  const createClient =
    (
      getOverrides?: (call: Call) => Call,
      selectValue: (result: Result) => unknown = makePrintable,
    ) =>
    async (...args: unknown[]) => {
      const callerOptions = parseArguments(...args)
      // Each call has its own copy of the defaults, which a middleware may mutate.
      const call = mergeOptions(entries, parseArguments(defaults), callerOptions)
      return runCall({ ...call, ...getOverrides?.(call) }, callerOptions).then(selectValue)
    }
  const client = createClient() as ReturnType<typeof createClient> & Call

  for (const method of ['patch', 'post', 'get', 'put', 'delete', 'head', 'options'])
    client[method] = createClient(() => ({ method }))
  return Object.assign(client, {
    json: createClient(
      ({ headers, parse }) => ({
        headers: { accept: 'application/json', ...(headers as Call) },
        parse: { parser: decodeJson, ...(parse as Call) },
      }),
      ({ body, raw }) => (raw === '' ? undefined : body),
    ),
    text: createClient(
      () => ({ parse: false }),
      ({ body, raw }) => raw ?? body,
    ),
    use(middleware: never, { place = 'call' } = {}): object {
      rejectUnknown({ [place]: true }, [
        'deadline',
        'call',
        'login',
        'retry',
        'wait',
        'exchange',
        'cache',
        'network',
      ])
      return createInstance(
        [
          ...entries,
          {
            place,
            select: () => adaptMiddleware(entries, middleware),
            kind: 'Wrapper',
          } as never,
        ],
        defaults,
      )
    },
    create: (overrides: Call): object =>
      createInstance(entries, mergeOptions(entries, defaults, parseArguments(overrides))),
  })
}
