const MAX_MESSAGE_LENGTH = 500
const MAX_BODY_BYTES = 64 * 1024

function parseJsonBody(body: unknown): unknown {
  const isBytes = ArrayBuffer.isView(body) && body.byteLength <= MAX_BODY_BYTES
  const text = isBytes ? new TextDecoder().decode(body) : body
  try {
    return typeof text === 'string' ? JSON.parse(text) : body
  } catch {
    return undefined
  }
}

/**
 * Returns the message of a JSON error body: `message`, `error.message`, `exceptionMessage`, or RFC
 * 9457's `detail` or `title`.
 */
export function extractErrorMessage(body: unknown): string | undefined {
  const { message, error, exceptionMessage, detail, title } = Object(parseJsonBody(body)) as Record<
    string,
    unknown
  >
  const text = [message, exceptionMessage, detail, title, Object(error).message].find(
    (value) => typeof value === 'string' && value.trim(),
  )
  return (text as string | undefined)?.slice(0, MAX_MESSAGE_LENGTH).trim()
}
