import { abortable, startTimer } from '@hoplet/message'

/** The timeout of each stage of a renewal: the store's lock, the token request, and `onToken`. */
export const STAGE_TIMEOUT_MS = 30_000

/** The reason that a token is unavailable. Each waiting call wraps it in its own `ERR_REAUTH`. */
export class TokenFailure extends Error {
  /** The server's `error` and `error_description`, with secrets redacted. */
  declare body?: { error: string; error_description?: string }
  /** The response's Retry-After, or 0. It is absent if there was no response. */
  declare retryAfterMs?: number
  /** The server may have processed the request, and so have consumed its refresh token. */
  declare isInDoubt?: boolean

  constructor(
    message: string,
    { cause, ...fields }: Pick<TokenFailure, 'cause' | 'body' | 'retryAfterMs' | 'isInDoubt'> = {},
  ) {
    super(message, { cause })
    Object.assign(this, fields)
  }

  override name = 'TokenFailure'

  /** A grant may belong to another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object(value).name === 'TokenFailure'
  }
}

/** Runs `task`, and rejects after `timeoutMs` even if it ignores its signal. */
export async function runWithTimeout<Value>(
  taskName: string,
  task: (signal: AbortSignal) => Promise<Value>,
  timeoutMs = STAGE_TIMEOUT_MS,
): Promise<Value> {
  const controller = new AbortController()
  const timer = startTimer(() => controller.abort(), timeoutMs)
  timer.unref?.()
  try {
    return await abortable(task(controller.signal), controller.signal)
  } catch (error) {
    throw controller.signal.aborted
      ? new TokenFailure(`${taskName} took more than ${timeoutMs} ms`)
      : error
  } finally {
    clearTimeout(timer)
  }
}
