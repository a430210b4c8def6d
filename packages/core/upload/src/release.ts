import { getErrorCode, sourceOf } from '@hoplet/message'
import { isPayload } from '@hoplet/payload'

/**
 * Closes the body of a failed request, unless it failed because another request is using that body.
 */
export function releaseBody(body: unknown, failure: unknown): void {
  const isStream = typeof body === 'object' && isPayload(body)
  if (isStream && getErrorCode(failure, '') !== 'ERR_BODY_SPENT') sourceOf(body).release()
}
