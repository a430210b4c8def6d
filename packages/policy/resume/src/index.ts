import { getHeader, type RequestHeaders, setHeader } from '@hoplet/message'
import { AMOUNT, checkSettings, mergeOptions } from '@hoplet/rules'
import { callOf, requestStep, whenLoaded } from '@hoplet/step'
import { transportWrapper } from '@hoplet/wrapper'
import type { ResumeSettings } from './download'

export {
  getRangeMismatch,
  getRangeSpan,
  getRangeValidator,
} from './ranges'
export type { ResumeSettings }

/** Loaded on first use, so that other clients do not download it. */
let engine: typeof import('./send') | undefined

/** Requests no coding unless the caller does, since a body that is compressed on the fly has no ranges. */
const requestIdentity = /* @__PURE__ */ requestStep(
  'resume',
  { place: 'target' },
  () => (context) => {
    const { headers } = mergeOptions({}, callOf(context).options ?? {})
    if (!getHeader(headers as RequestHeaders, 'accept-encoding'))
      setHeader(context.options.headers, 'accept-encoding', 'identity')
    return context
  },
)

/**
 * Transparently resumes the body of a GET from its last byte when the connection breaks. If it
 * cannot verify that the remainder belongs to the same bytes, it fails with `ERR_RESUME`.
 *
 * @example
 * const { res } = await compose(defaults(), url(address), resume()(send()))()
 */
export const resume = /* @__PURE__ */ transportWrapper(
  'resume',
  { place: 'network', rebuilds: true, companions: { Request: requestIdentity } },
  (option: boolean | ResumeSettings | null = true) => {
    if (typeof option !== 'boolean' && option !== null)
      checkSettings('resume', option, { limit: AMOUNT, delay: AMOUNT, retries: 'limit' })
    return async (next, context) => {
      const { options, body } = context
      if (!option || options.method !== 'GET' || body != null) return next(context)
      engine ??= await whenLoaded(import('./send'), options)
      return await engine.sendResumable(next, context, Object(option))
    }
  },
)
