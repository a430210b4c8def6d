import {
  type Awaitable,
  abortable,
  basicAuthorization,
  callbackError,
  invalidOption,
  onAbort,
  type RequestContext,
  setHeader,
} from '@hoplet/message'
import { allowEither, checkSettings, FUNCTION, STRING, TEXT } from '@hoplet/rules'
import { type AsyncUnsentStep, requestStep, type UnsentStep } from '@hoplet/step'

/** `'user:pass'` or `{ user, pass }` for Basic, `{ bearer }` for a token. */
export type Credentials =
  string | { user: string; pass?: string | null | undefined } | { bearer: string }

/** Returns the token for one request. `signal` aborts with the call, and at the call's deadline. */
export type BearerFunction = (signal: AbortSignal) => Awaitable<string>

/** Credentials, or `{ bearer }` with a function that is called for each request. */
export type AuthOption = Credentials | { bearer: string | BearerFunction }

/** The type of `auth`. The step is typed as asynchronous only if `bearer` can be a function. */
export interface AuthFactory {
  (credentials: Credentials | false | null | undefined): UnsentStep
  (credentials: AuthOption | false | null | undefined): AsyncUnsentStep
}

const RULES = {
  user: TEXT,
  pass: TEXT,
  bearer: /* @__PURE__ */ allowEither(STRING, FUNCTION),
  username: 'user',
  password: 'pass',
  token: 'bearer',
  accessToken: 'bearer',
}

function checkCredentials(credentials: object): void {
  const { user, pass, bearer } = credentials as Record<string, unknown>
  // The other fields of a class instance with a `bearer` method are its state.
  const isProvider = typeof bearer === 'function' && !Object.hasOwn(credentials, 'bearer')
  if (!isProvider) checkSettings('auth', credentials, RULES, true)
  if (bearer && (user ?? pass) != null)
    throw invalidOption('auth', 'has both `bearer` and `user` or `pass`; remove one of them')
  if (!bearer && user == null)
    throw invalidOption('auth', "must be 'user:pass', { user, pass } or { bearer }")
  if (String(user).includes(':'))
    throw invalidOption('auth', 'has a colon in `user`, where Basic ends the name')
}

function formatAuthorization(credentials: Credentials): string {
  if (typeof credentials === 'string') return basicAuthorization(credentials)
  const { user, pass, bearer } = credentials as Partial<Record<string, string>>
  return bearer ? `Bearer ${bearer}` : basicAuthorization(`${user}:${pass ?? ''}`)
}

function authorize(context: RequestContext, credentials: Credentials): RequestContext {
  const { options } = context
  setHeader(options.headers, 'Authorization', formatAuthorization(credentials))
  if (options.auth) options.auth = undefined
  return context
}

async function fetchToken(provider: { bearer: BearerFunction }, signal: AbortSignal) {
  try {
    return await provider.bearer(signal)
  } catch (error) {
    throw callbackError(error)
  }
}

async function authorizeWithProvider(
  context: RequestContext,
  provider: { bearer: BearerFunction },
) {
  const { options } = context
  const { signal } = options
  // An instance's calls share one signal, on which the listeners of `bearer` would accumulate.
  const controller = new AbortController()
  const abort = () => controller.abort(signal?.reason)
  if (signal?.aborted) abort()
  const unsubscribe = signal ? onAbort(signal, abort) : undefined
  const pending = fetchToken(provider, controller.signal)
  const bearer = await abortable(pending, signal, options).finally(unsubscribe)
  if (typeof bearer === 'string' && bearer.trim()) return authorize(context, { bearer })
  throw invalidOption('auth.bearer', 'must return a token', options)
}

/**
 * Sets the Authorization header. It overrides an existing header and credentials in the URL.
 *
 * @example
 * compose(defaults(), url(address), auth({ bearer: token }), send())
 */
export const auth = /* @__PURE__ */ requestStep(
  'auth',
  { place: 'credentials', isCredential: true, setsAuthorization: true },
  ((credentials?: AuthOption | false | null) => {
    if (credentials && typeof credentials !== 'string') checkCredentials(credentials)
    return (context: RequestContext) => {
      if (!credentials) return context
      return typeof (credentials as { bearer?: unknown }).bearer === 'function'
        ? authorizeWithProvider(context, credentials as { bearer: BearerFunction })
        : authorize(context, credentials as Credentials)
    }
  }) as AuthFactory,
)
