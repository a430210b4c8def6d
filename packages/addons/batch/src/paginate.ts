import type { AnyClient, OptionsFor } from '@hoplet/assemble'
import {
  callClient,
  getFixedKey,
  optionsFromArguments,
  partsOf,
  withWholeResult,
} from '@hoplet/assemble'
import {
  type Awaitable,
  abortable,
  HopletError,
  invalidOption,
  type ResponseContext,
} from '@hoplet/message'
import {
  COUNT,
  checkSettings,
  FUNCTION,
  follow,
  isReadMethod,
  mergeOptions,
  SIGNAL,
  snapshotOptions,
  type Validator,
} from '@hoplet/rules'
import { createCycleCheck } from './cycle-detection'
import { parseNextLink } from './link'

/** Settings of `paginate`. */
export interface PageSettings<Options, Result> {
  /**
   * Returns the next page's URL, options to merge over the previous ones, or nothing at the end.
   * Default: follows the Link header.
   */
  next?:
    | ((page: Result) => Awaitable<string | URL | Options | false | null | undefined>)
    | null
    | undefined
  /** Stops after this many pages. Without it, a page after the 1,000th is an `ERR_LIMIT`. */
  maxPages?: number | null | undefined
  /** Aborts the current request, or the wait for `next`. */
  signal?: AbortSignal | null | undefined
}

type Page<Client extends AnyClient, Body> = Omit<Awaited<ReturnType<Client>>, 'body'> &
  ResponseContext & { body: Body }

type FirstPage<Client extends AnyClient, Body> =
  | string
  | URL
  | (Omit<OptionsFor<Client>, 'validate'> & {
      validate?: Validator<Body> | Validator | false | null | undefined
    })

const DEFAULT_MAX_PAGES = 1000
const RULES = {
  next: FUNCTION,
  maxPages: COUNT,
  signal: SIGNAL,
  paginate: 'next',
  requestLimit: 'maxPages',
}

/**
 * A layer's synthesized result has no headers, but a custom function that drops them would end the
 * pagination early.
 */
function getNextLink({ res }: Partial<ResponseContext>, client: AnyClient): string | undefined {
  if (res || partsOf(client)) return parseNextLink(res?.headers.link)
  throw invalidOption('client', 'must resolve a result with `res`, which has the Link header')
}

/**
 * Iterates over the pages of a resource. Each is requested when the loop needs it.
 *
 * The next URL is resolved against the previous one, and replaces `qs`. One that is not HTTP is an
 * `ERR_DECODE`, and a cycle of Link headers an `ERR_LIMIT`; `next` may repeat a URL. A custom
 * function as the client receives one options object, and must resolve a result with `body`.
 *
 * @example
 * for await (const { body } of paginate(client<User[]>, { url: 'https://example.com/users' }))
 *   console.log(body)
 */
export function paginate<
  Client extends AnyClient<ResponseContext & { body: unknown }>,
  Body = Awaited<ReturnType<Client>>['body'],
>(
  client: Client,
  // `api.json` can resolve any type, and would otherwise match this overload.
  first: unknown extends Awaited<ReturnType<Client>> ? never : FirstPage<Client, Body>,
  settings?: PageSettings<OptionsFor<Client>, Page<Client, NoInfer<Body>>>,
): AsyncGenerator<Page<Client, Body>, void, void>
/** The same for a function that resolves only a value, such as `api.json`: each page is that value. */
export function paginate<Client extends AnyClient, Value = Awaited<ReturnType<Client>>>(
  client: Client,
  first: FirstPage<Client, Value>,
  settings?: PageSettings<OptionsFor<Client>, NoInfer<Value>>,
): AsyncGenerator<Value, void, void>
export function paginate(
  client: AnyClient,
  ...args: [first?: unknown, settings?: PageSettings<object, never>]
): AsyncGenerator<unknown, void, void> {
  const [, settings = {}] = args
  // A generator's body runs at the first iteration, which is too late to read the arguments.
  checkSettings('paginate', settings, RULES)
  const { next, maxPages, signal } = settings
  const options = snapshotOptions(optionsFromArguments('paginate', ...args.slice(0, 1)))
  return iteratePages(client, options, { next, maxPages, signal })
}

async function* iteratePages(
  client: AnyClient,
  firstOptions: Record<string, unknown>,
  settings: PageSettings<object, never>,
): AsyncGenerator<unknown, void, void> {
  const yieldsBody = withWholeResult(client) !== client
  const maxPages = settings.maxPages ?? DEFAULT_MAX_PAGES
  let options = firstOptions
  const { auth, allowHeaders } = Object(options.redirect ?? partsOf(client)?.defaults.redirect)
  const checkCycle = createCycleCheck()
  for (let count = 1; ; count++) {
    const page = (await callClient(client, options, settings.signal)) as ResponseContext & {
      body: unknown
    }
    const yielded = yieldsBody ? page.body : page
    yield yielded
    if (count === settings.maxPages) return
    const next = settings.next
      ? await abortable(Promise.resolve(settings.next(yielded as never)), settings.signal)
      : getNextLink(page, client)
    if (!next) return
    if (typeof next !== 'string' && typeof next !== 'object')
      throw invalidOption('next', 'must return a URL, or options such as { qs: { page } }')
    if (count === maxPages)
      throw new HopletError(
        'ERR_LIMIT',
        `More than ${maxPages} pages; if it is no loop, set \`maxPages\``,
        page,
      )
    const isLink = typeof next === 'string' || ('searchParams' in next && 'href' in next)
    if (isLink && !page.options)
      throw invalidOption(
        'next',
        'must return options, such as { url }, after a page whose result does not include its URL',
      )
    const previousKey = getFixedKey(options)
    options = isLink
      ? follow(options, page, { link: next as URL, auth, allowHeaders })
      : mergeOptions(options, snapshotOptions(next), page)
    const method = `${options.method ?? page.options?.method}`.toUpperCase()
    if (previousKey && previousKey === getFixedKey(options) && !isReadMethod(method))
      throw invalidOption(
        'idempotencyKey',
        'cannot be the same for two pages; use `true`, or return a new key from `next`',
      )
    // A custom `next` may repeat a URL deliberately, for a server-side cursor.
    if (!settings.next) checkCycle(page, options.url as string)
  }
}
