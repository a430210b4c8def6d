import { invalidOption, type RequestContext } from '@hoplet/message'
import { encodePairs } from '@hoplet/pairs'
import { toBytes } from '@hoplet/payload'
import { type Challenge, getAlgorithm, hasSessionKey } from './challenges'
import { computeHash } from './hash'

/** The user and password for Digest authentication. */
export interface DigestCredentials {
  user: string
  pass: string
}

// All strings here have one byte per character, as headers do, so the server's values are hashed as
// received.
const toUtf8ByteString = (text: string) =>
  text.replace(/[^\0-\x7f]+/g, (run) =>
    Array.from(toBytes(run), (byte) => String.fromCharCode(byte)).join(''),
  )
const quoteString = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`

function getBodyBytes({ body = '', options }: RequestContext): Uint8Array {
  if (typeof body === 'string') return toBytes(body)
  if (ArrayBuffer.isView(body)) return body as Uint8Array
  throw invalidOption(
    'digest',
    'needs a body of text or bytes, since the server requires its hash (auth-int)',
    options,
  )
}

/** The Authorization value (RFC 7616 section 3.4) for the `count`th request under a challenge's nonce. */
export async function createAuthorization(
  context: RequestContext,
  credentials: DigestCredentials,
  challenge: Challenge,
  count: number,
  cnonce: string,
): Promise<string> {
  const { method, path } = context.options
  const {
    realm = '',
    nonce = '',
    opaque,
    algorithm,
    qop: offeredQop,
    userhash,
    charset,
  } = challenge
  const algorithmName = getAlgorithm(challenge)
  const hashFields = (...parts: string[]) => computeHash(algorithmName, parts.join(':'))
  const [user = '', pass = ''] = [credentials.user, credentials.pass].map((text) =>
    charset ? text.normalize() : text,
  )
  const qop = offeredQop && (/(^|[\s,])auth($|[\s,])/i.test(offeredQop) ? 'auth' : 'auth-int')
  const nc = count.toString(16).padStart(8, '0')
  const isSession = hasSessionKey(challenge)

  const credentialsHash = await hashFields(toUtf8ByteString(user), realm, toUtf8ByteString(pass))
  const secret = isSession ? await hashFields(credentialsHash, nonce, cnonce) : credentialsHash
  const requestHash = await hashFields(
    method,
    path,
    ...(qop === 'auth-int' ? [await computeHash(algorithmName, getBodyBytes(context))] : []),
  )
  const response = await hashFields(secret, nonce, ...(qop ? [nc, cnonce, qop] : []), requestHash)

  const isHashed = userhash?.toLowerCase() === 'true'
  // Only a server that declares a charset supports the extended form, `username*`.
  const isExtended = !isHashed && charset && /[^ -~]/.test(user)
  if (!isHashed && !isExtended && /[^\t -~\x80-\uffff]/.test(user))
    throw invalidOption(
      'digest.user',
      'has a control character, which cannot be encoded for this server',
      context.options,
    )
  const parameters = {
    username:
      !isExtended &&
      quoteString(
        isHashed ? await hashFields(toUtf8ByteString(user), realm) : toUtf8ByteString(user),
      ),
    'username*':
      isExtended && `UTF-8''${encodePairs({ v: user }, {}, 'digest').slice('v='.length)}`,
    realm: quoteString(realm),
    uri: quoteString(path),
    algorithm,
    nonce: quoteString(nonce),
    nc: qop && nc,
    cnonce: (qop || isSession) && quoteString(cnonce),
    qop,
    response: quoteString(response),
    opaque: opaque !== undefined && quoteString(opaque),
    userhash: isHashed && 'true',
  }
  const pairs = Object.entries(parameters).filter(([, value]) => value)
  return `Digest ${pairs.map(([name, value]) => `${name}=${value}`).join(', ')}`
}
