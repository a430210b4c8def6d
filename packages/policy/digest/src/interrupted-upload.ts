// A device may reject an upload and close the connection. fetch then fails to write, and never
// reads the challenge.

import { discard, type RequestContext, type ResponseContext } from '@hoplet/message'
import { withOptions } from '@hoplet/wrapper'

/** Whether the connection broke during a write, so that the server cannot have the whole body. */
function isWriteInterrupted(error: unknown): boolean {
  const { code, cause } = Object(error) as { code?: string; cause?: { syscall?: string } }
  return (code === 'EPIPE' || code === 'ECONNRESET') && cause?.syscall === 'write'
}

/** Converts the request to a HEAD, which has no side effects. */
function toHeadRequest(context: RequestContext): RequestContext {
  const bodyHeaderNames = Object.keys(context.options.headers).filter((name) =>
    /^(content-|transfer-encoding$|expect$)/i.test(name),
  )
  const headers = Object.fromEntries(bodyHeaderNames.map((name) => [name, null]))
  return { ...withOptions(context, { method: 'HEAD', headers }), body: undefined }
}

/**
 * Sends a request. If its upload is interrupted, sends a HEAD with the same credentials, and
 * returns a 401 to that instead of the lost response. After any other outcome the upload's error is
 * thrown.
 */
export async function sendWithChallengeProbe(
  send: (context: RequestContext) => Promise<ResponseContext>,
  context: RequestContext,
): Promise<ResponseContext> {
  try {
    return await send(context)
  } catch (error) {
    if (context.body == null || !isWriteInterrupted(error)) throw error
    const response = await send(toHeadRequest(context)).catch((probeError) => {
      throw probeError?.code === 'ABORT_ERR' || probeError?.phase === 'deadline'
        ? probeError
        : error
    })
    if (response.res.statusCode === 401)
      return { ...response, options: { ...response.options, method: context.options.method } }
    await discard(response.res)
    throw error
  }
}
