import { abortable, type RequestOptions } from '@hoplet/message'
import { bodyError } from './body-error'
import { releaseBody } from './release'

/**
 * Calls the user's body function. An abort does not wait for it, and a body that it returns later
 * is released.
 */
export async function makeBody(factory: () => unknown, options: RequestOptions): Promise<unknown> {
  const pendingBody = (async () => await factory())()
  try {
    return await abortable(pendingBody, options.signal, options)
  } catch (cause) {
    pendingBody.then(
      (lateBody) => releaseBody(lateBody, cause),
      () => {},
    )
    throw bodyError(cause, options)
  }
}
