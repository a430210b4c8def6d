import { invalidOption, type RequestOptions, withFields } from '@hoplet/message'
import { callOf, requestStep, type UnsentBodyStep, whenLoaded } from '@hoplet/step'
import { checkOAuthSettings, type OAuthSettings } from './settings'

export type { OAuthSettings }

let signing: typeof import('./sign-request') | undefined

function rejectAuth(request: RequestOptions, settings: OAuthSettings) {
  if (callOf(request).options?.auth && (settings.transport_method ?? 'header') === 'header') {
    throw invalidOption(
      'auth',
      'cannot go with `oauth`: both set the Authorization header',
      request,
    )
  }
}

/**
 * Signs the request with OAuth 1.0a (RFC 5849). It signs the query and form as they will be sent,
 * so it goes after every step that changes them.
 *
 * @example
 * compose(defaults(), url(address), oauth({ consumer_key, consumer_secret }), send())
 */
export const oauth = /* @__PURE__ */ requestStep(
  'oauth',
  { place: 'credentials', isCredential: true, setsAuthorization: true },
  (settings: OAuthSettings | null | undefined): UnsentBodyStep => {
    if (settings) checkOAuthSettings(settings)
    return async (context) => {
      if (!settings) return withFields(context, { body: context.body })
      rejectAuth(context.options, settings)
      signing ??= await whenLoaded(import('./sign-request'), context.options)
      return (await signing.signRequest(settings, context)) as never
    }
  },
)
