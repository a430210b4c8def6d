import { MASK, maskJson, maskPairs, maskString } from '@hoplet/logs'
import {
  FORM_TYPE,
  getHeader,
  mediaTypeOf,
  type Payload,
  type RequestHeaders,
} from '@hoplet/message'
import { type BodySource, concatBytes, isByteArray, toBytes } from '@hoplet/payload'
import { isSecretName } from '@hoplet/rules'
import { formatPrintf, quoteText, toByteString } from './shell'

const MAX_BODY_BYTES = 1024 * 1024
/** Linux limits one argument to 128 KiB, so a longer body goes through stdin. */
const MAX_ARGUMENT_BYTES = 64 * 1024

/** The curl argument for a body, and the command that must be piped into curl, if any. */
export interface BodyArgument {
  argument: string
  stdinCommand?: string
}

/** Without BODY_FILE, the shell prints the message and does not run curl. */
export const BODY_FROM_FILE: BodyArgument = {
  argument: `--data-binary "@\${BODY_FILE:?the request body was not recorded or is over 1 MiB: set BODY_FILE to a file that contains it}"`,
}

/** Returns the bytes of `body` if they are in memory and at most `MAX_BODY_BYTES`. */
function getBodyBytes(body: Payload): Uint8Array | undefined {
  const parts =
    typeof body === 'string' || isByteArray(body) ? [toBytes(body)] : (body as BodySource).parts
  if (!parts?.every(isByteArray)) return undefined
  const chunks = parts as Uint8Array[]
  const byteCount = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
  return byteCount > MAX_BODY_BYTES ? undefined : concatBytes(chunks, byteCount)
}

const fromByteString = (byteString: string) =>
  Uint8Array.from(byteString, (char) => char.charCodeAt(0))

function maskContent(byteString: string, isForm = false): string {
  const json = maskJson(new TextDecoder().decode(fromByteString(byteString)), 0)
  if (json === undefined) return isForm ? maskPairs(byteString) : maskString(byteString)
  // `maskJson` also reformats, so JSON without a secret keeps its original bytes.
  return json.includes(MASK) ? toByteString(toBytes(json)) : byteString
}

const maskPart = (part: string) =>
  part.replace(/^(.*?\r\n\r\n)(.*)\r\n$/s, (_, head, content) => {
    const name = /; *name="([^"]*)"/i.exec(head)?.[1] ?? ''
    return `${head}${isSecretName(name) ? MASK : maskContent(content)}\r\n`
  })

function maskBody(byteString: string, headers: RequestHeaders): string {
  // A compressed body cannot be searched for secrets.
  if (getHeader(headers, 'content-encoding')) return MASK
  const type = getHeader(headers, 'content-type') ?? ''
  const boundary = /^multipart\/.*boundary="?([^";]+)/i.exec(type)?.[1]
  return boundary
    ? byteString.split(`--${boundary}`).map(maskPart).join(`--${boundary}`)
    : maskContent(byteString, mediaTypeOf(type) === FORM_TYPE)
}

/** Formats `body` for curl. With `isMasked`, the secrets in it are replaced. */
export function formatBody(
  body: Payload,
  headers: RequestHeaders,
  isMasked: boolean,
): BodyArgument {
  const bytes = getBodyBytes(body)
  if (!bytes) return BODY_FROM_FILE
  const byteString = isMasked ? maskBody(toByteString(bytes), headers) : toByteString(bytes)
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(fromByteString(byteString))
  return byteString.length > MAX_ARGUMENT_BYTES || /[\p{C}\ufffd]/u.test(text)
    ? { argument: '--data-binary @-', stdinCommand: formatPrintf(byteString) }
    : { argument: `--data-raw ${quoteText(text)}` }
}
