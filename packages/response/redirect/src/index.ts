import { type Awaitable, invalidOption, type ResponseContext } from '@hoplet/message'
import { requestStep, responseStep } from '@hoplet/step'
import { decideRedirect } from './decide'
import { followRedirects } from './follow-redirects'
import {
  checkRedirectOption,
  type RedirectInput,
  type RedirectOption,
  type RedirectSettings,
} from './policy'

export type { RedirectInput, RedirectOption, RedirectSettings } from './policy'

/** Stops a browser from following redirects when the caller has settings that it would ignore. */
const restrictPlatform = /* @__PURE__ */ requestStep(
  'redirect',
  { place: 'target', takesFalse: true, isAlwaysOn: false },
  (redirect: RedirectOption) => (context) => {
    checkRedirectOption(redirect)
    const { max, allowHeaders, auth, method } = Object(redirect) as RedirectSettings
    if (redirect === false || redirect === 'error' || max != null || allowHeaders)
      context.options.manualRedirect = true
    else context.options.redirectConsent = { auth, method }
    return context
  },
)

/**
 * Follows redirects by calling `next` with the next hop's input: `input` with the new `url`, and
 * without the options that must not be forwarded. `next` passes that input to `defaults`, so that
 * its steps strip their credentials too, and resolves the same kind of context as this step
 * receives.
 *
 * @example
 * const once = (input) => compose(defaults(input), url(input.url), send(), buffer())()
 * const get = (input) => compose(() => once(input), redirect(input, once))()
 */
export const redirect = /* @__PURE__ */ responseStep(
  'redirect',
  { place: 'redirect', isAlwaysOn: true, companions: { Request: restrictPlatform } },
  <Input extends object>(
    input: Input & RedirectInput,
    next: (input: Input) => Awaitable<unknown>,
  ) => {
    if (!input || !next)
      throw invalidOption('redirect', 'takes the options, and a function that makes the next hop')
    checkRedirectOption(input.redirect)
    return <Context extends ResponseContext>(context: Context): Awaitable<Context> => {
      if (input.redirect === false) context.options.acceptsRedirect = true
      return decideRedirect(input.redirect, context.options.method, context.res)
        ? (followRedirects(input, context, next) as Promise<Context>)
        : context
    }
  },
)
