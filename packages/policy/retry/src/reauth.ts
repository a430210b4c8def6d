import {
  type Awaitable,
  abortable,
  type HeadersInput,
  HopletError,
  invalidOption,
  isContext,
  isIdempotent,
  originOf,
  type Wrapper,
} from '@hoplet/message'
import {
  BOOLEAN,
  checkSettings,
  FUNCTION,
  INTEGERS,
  mergeOptions,
  originOfCall,
} from '@hoplet/rules'
import { callOf, whenLoaded } from '@hoplet/step'
import { methodOf, optionsOf, withOptions, wrapper } from '@hoplet/wrapper'
import { raceWithAbort } from './decision'
import { getInputCredentials, hasNamedCredential } from './input-credentials'
import { captureOutcome, discardOutcome, unwrapOutcome } from './outcome'

/** Imported on first use, which keeps lru-cache out of a browser's initial bundle. */
let sessions: typeof import('./session') | undefined

/**
 * Obtains new credentials after the server has rejected a request, and returns the options that
 * carry them.
 */
export type Login<Options = { headers?: HeadersInput }> = (
  error: HopletError,
  // biome-ignore lint/suspicious/noConfusingVoidType: a login that only fills a cookie jar returns nothing
) => Awaitable<Options | void>

/** Settings of `reauth`. */
export interface ReauthSettings<Options = { headers?: HeadersInput }> {
  login: Login<Options>
  /** The status codes that trigger a login. Default 401. */
  statusCodes?: readonly number[] | null | undefined
  /** Sends later requests to the same origin with the returned options, unless they have credentials of their own. Default false. */
  keep?: boolean | null | undefined
}

/** A login function, or settings with one. */
export type ReauthOption<Options = { headers?: HeadersInput }> =
  Login<Options> | ReauthSettings<Options>

type UntypedOptions = Record<string, unknown>

function parseSettings(option: ReauthOption<object>): ReauthSettings<object> {
  if (typeof option === 'function') return { login: option }
  checkSettings('reauth', option, { login: FUNCTION, statusCodes: INTEGERS, keep: BOOLEAN }, true)
  if (typeof option.login !== 'function') throw invalidOption('reauth', 'needs a `login` function')
  return option
}

function getInputOrigin(input: unknown): string {
  if (isContext(input)) return originOf(input.options)
  const options = optionsOf(input)
  return [originOfCall(options), (options as UntypedOptions).socketPath].join(' ')
}

/**
 * Whether new credentials would reach the server that rejected the request, without repeating a
 * side effect. They are not forwarded to another origin, and a POST that was redirected to a GET
 * has taken effect.
 */
function canRetryAfterLogin(
  { options, res }: HopletError,
  input: unknown,
  origin: string,
): boolean {
  if (!options) return true
  if (res?.redirectedTo?.startsWith(`${originOf(options)}/`) === false) return false
  if (
    origin.includes('://') &&
    !origin.startsWith(`${new URL(originOf(options)).origin} `) &&
    !isContext(input)
  )
    return false
  const first = methodOf(input) ?? options.method
  return first === options.method || isIdempotent(first)
}

/** Merges a login's options into `input`. New credentials of any kind replace the old. */
function withLogin(input: unknown, loginOptions: object): unknown {
  if (!isContext(input)) {
    const copy = withOptions(input)
    return copy === input ? input : mergeOptions(copy as object, loginOptions)
  }
  if (typeof (loginOptions as UntypedOptions).auth !== 'object')
    return withOptions(input, loginOptions)
  throw invalidOption('reauth', 'must return `headers` here, where the auth step has already run')
}

/**
 * After a 401, calls `login` once, however many requests are waiting, and repeats each of them
 * once with the options that it returned. Wrappers with the same function share its logins.
 *
 * @example
 * const login = async () => ({ headers: { authorization: `Bearer ${await freshToken()}` } })
 * const get = reauth({ login, keep: true })(compose(defaults(), url(address), send(), buffer()))
 */
export const reauth = /* @__PURE__ */ wrapper(
  'reauth',
  { place: 'login', isCredential: true },
  (option: ReauthOption<object>) => {
    const { login, statusCodes, keep } = parseSettings(option)
    return async (next, input) => {
      const origin = getInputOrigin(input)
      sessions ??= await abortable(whenLoaded(import('./session')), optionsOf(input).signal)
      const { getOrCreateSession, isInsideLogin, recordRejected, startLogin } = sessions
      const session = getOrCreateSession(login, origin)
      const call = callOf(input)
      /**
       * Whether a level after the one that set `reauth` has credentials, or a value that `options`
       * would replace.
       */
      const isOverridden = (options?: object) =>
        call.overrides.some(
          (level) =>
            hasNamedCredential(level) ||
            getInputCredentials(level, options ? withLogin(level, options) : level, option, call),
        )
      if (isInsideLogin(session) || isOverridden(session.options)) return await next(input)

      const inputWithLogin = keep && session.options && withLogin(input, session.options)
      const inputCredentials = inputWithLogin
        ? getInputCredentials(input, inputWithLogin, option)
        : ''
      // A call's own credentials are used until the server rejects them.
      const usesInputCredentials =
        inputCredentials !== '' && !session.rejected?.has(inputCredentials)
      const { loginCount } = session
      const first = await captureOutcome(() =>
        next(inputWithLogin && !usesInputCredentials ? inputWithLogin : withLogin(input, {})),
      )
      const isRejected = (statusCodes ?? [401]).includes(first.statusCode ?? 0)
      if (!isRejected || !canRetryAfterLogin(first.error, input, origin))
        return unwrapOutcome(first)

      if (!session.isPending && session.loginCount === loginCount)
        startLogin(session, () => login(first.error))
      const { options } = first.error
      const pendingLogin = (session.login as Promise<object>).catch((cause) => {
        throw new HopletError('ERR_REAUTH', `The login failed: ${cause?.message || cause}`, {
          options,
          cause,
        })
      })
      const loginOptions = await raceWithAbort(pendingLogin, input, first.error).catch(
        async (error) => {
          await discardOutcome(first)
          throw error
        },
      )
      if (isOverridden(loginOptions)) return unwrapOutcome(first)
      await discardOutcome(first)
      const retryInput = withLogin(input, loginOptions)
      if (keep) recordRejected(session, getInputCredentials(input, retryInput, option))
      return unwrapOutcome(await captureOutcome(() => next(retryInput), first))
    }
  },
) as (<Options extends object>(option: ReauthOption<Options>) => Wrapper) & {
  place: 'login'
  isCredential: true
}
