// The browser build. The stream code is in the steps that create streams, so a client
// that sends only JSON does not bundle it.

import { type BodySource, invalidOption, type RequestOptions } from '@hoplet/message'
import { isByteArray } from '@hoplet/payload'
import { createUpload, type Upload } from '@hoplet/upload/internal'

/** Checks a body, which must be in memory or come from the `body` or `multipart` step. */
export function prepareUpload(body: unknown, options: RequestOptions): Upload {
  if (typeof body === 'object' && body && !isByteArray(body) && !('claim' in body)) {
    throw invalidOption('body', 'must go through the `body` step to be streamed', options)
  }
  return createUpload(body as BodySource, options)
}
