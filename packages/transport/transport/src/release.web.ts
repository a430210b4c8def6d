// The browser build. The steps that accept a stream have converted it to a source, so a client
// that sends only JSON does not bundle the stream code.
import type { BodySource } from '@hoplet/message'
import { getErrorCode } from '@hoplet/message'

/** Closes the body of a request that has failed, unless another one is using it. */
export function releaseFailedBody(body: unknown, failure: unknown): void {
  if (getErrorCode(failure, '') !== 'ERR_BODY_SPENT')
    (body as Partial<BodySource> | undefined)?.release?.()
}
