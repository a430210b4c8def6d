import {
  type Awaitable,
  andThen,
  HopletError,
  type ResponseContext,
  statusError,
} from '@hoplet/message'
import {
  BOOLEAN,
  checkSettings,
  FUNCTION,
  isExpectedStatus,
  isRedirect,
  type SettingRules,
} from '@hoplet/rules'
import { type AfterTransport, requestStep, responseStep } from '@hoplet/step'
import { extractErrorMessage } from './error-message'
import { readExcerpt } from './excerpt'

/** Settings of `status`. */
export interface StatusSettings {
  /**
   * Returns whether a status code is accepted. Default: a 2xx, but a 206 or 304 only for a range or
   * conditional request.
   */
  accept?: ((statusCode: number) => boolean) | null | undefined
  /** Takes the error's message from a JSON body, when that has one. Default false. */
  message?: boolean | null | undefined
}

/** `false` accepts every status. A function returns whether a status code is accepted. */
export type StatusOption = boolean | StatusSettings['accept'] | StatusSettings

type StatusContext = ResponseContext & { body?: unknown; raw?: unknown }

const RULES: SettingRules<StatusSettings> = { accept: FUNCTION, message: BOOLEAN }

function isAcceptedByDefault(context: ResponseContext): boolean {
  const { statusCode } = context.res
  const isRedirectStatus = statusCode >= 300 && statusCode < 400 && statusCode !== 304
  return isRedirectStatus ? !!context.options.acceptsRedirect : isExpectedStatus(context)
}

/** Applies `redirect: false` in a client that has no redirect step. */
const acceptRedirect = /* @__PURE__ */ requestStep(
  'status',
  { place: 'target', reads: ['redirect'], takesFalse: true, isAlwaysOn: false },
  (redirect: unknown) => (context) => {
    if (redirect === false) context.options.acceptsRedirect = true
    return context
  },
)

/** Describes why a status below 400 is not accepted by default. */
function describeUnexpected({ res }: ResponseContext): string {
  if (res.statusCode === 206)
    return 'the body is partial, and the request had no Range; set `resume`'
  if (res.statusCode === 304) return 'the request was not conditional; to accept it, set `status`'
  return isRedirect(res)
    ? 'to follow it, mount @hoplet/redirect; to accept it, set `redirect: false` or `status`'
    : 'it has no Location to follow; to accept it, set `status`'
}

function throwStatusError(context: StatusContext, { accept, message }: StatusSettings): never {
  const error = statusError(context)
  if (!accept && context.res.statusCode < 400) {
    const code = isRedirect(context.res) ? 'ERR_REDIRECT' : error.code
    throw new HopletError(code, `${error.message}: ${describeUnexpected(context)}`, context)
  }
  const bodyMessage = message && extractErrorMessage(context.body)
  throw bodyMessage ? new HopletError(error.code, bodyMessage, context) : error
}

async function throwStreamStatusError(
  context: ResponseContext,
  stream: AsyncIterable<Uint8Array>,
  settings: StatusSettings,
) {
  return throwStatusError({ ...context, ...(await readExcerpt(context, stream)) }, settings)
}

/** The step that `status` returns. */
export type StatusStep = <Context extends AfterTransport<'send()'>>(
  context: Context,
) => Awaitable<Context>

/**
 * Throws `ERR_HTTP_STATUS`, with `res`, `body` and `raw`, for a status of 400 or above and for an
 * unrequested 3xx or partial 206. For an unbuffered response the error has the first 64 KiB, and
 * the rest is discarded.
 *
 * @example
 * compose(defaults(), url(address), send(), buffer(), string(), status((code) => code < 500))
 */
export const status = /* @__PURE__ */ responseStep(
  'status',
  { place: 'status', isAlwaysOn: true, companions: { Request: acceptRedirect } },
  (option?: StatusOption): StatusStep => {
    if (option != null && typeof option !== 'boolean' && typeof option !== 'function')
      checkSettings('status', option, RULES)
    const settings =
      typeof option === 'function' ? { accept: option } : ((option || {}) as StatusSettings)
    return (context) => {
      const { res } = context
      if (option === false || (!settings.accept && isAcceptedByDefault(context))) return context
      return andThen(settings.accept?.(res.statusCode), (isAccepted) => {
        if (isAccepted) return context
        const { body = res, raw = body } = context as StatusContext
        if (!(Symbol.asyncIterator in Object(body))) throwStatusError({ ...context, raw }, settings)
        return throwStreamStatusError(context, body as AsyncIterable<Uint8Array>, settings)
      })
    }
  },
)
