// A third-party redirect step that uses only the public API.
import { discard, HopletError } from '@hoplet/message'
import { follow } from '@hoplet/rules'
import { callOf, responseStep } from '@hoplet/step'

export const customRedirect = responseStep(
  'redirect',
  { place: 'redirect', isAlwaysOn: true },
  (input, next) => async (context) => {
    const { statusCode, headers } = context.res
    if (statusCode < 301 || statusCode > 308 || !headers.location) return context
    await discard(context.res)
    if (callOf(context).hop >= 5)
      throw new HopletError('ERR_REDIRECT', 'Too many redirects', context)
    return next(follow(input, context, input.redirect))
  },
)
