import { invalidOption, type Optional } from '@hoplet/message'
import { ANY, allowOneOf, checkSettings, TEXT } from '@hoplet/rules'

/** Credentials and options for an OAuth 1.0a signature. */
export interface OAuthSettings
  extends Optional<{
    consumer_secret: string
    /** A PEM key, for RSA-SHA1. */
    private_key: string | Uint8Array
    token: string
    token_secret: string
    callback: string
    verifier: string
    /** Is sent in the Authorization header, and is not signed. */
    realm: string
    /** `true` signs a hash of a body that is not a form. A string is a precomputed hash. */
    body_hash: boolean | string
    /** Default: 128 random bits. */
    nonce: string
    /** Default: now, in seconds. */
    timestamp: string | number
    /** `false` omits the optional `oauth_version`. Default `'1.0'`. */
    version: string | false
    /** Default HMAC-SHA1. */
    signature_method: 'HMAC-SHA1' | 'HMAC-SHA256' | 'RSA-SHA1' | 'PLAINTEXT'
    /**
     * Where the OAuth parameters are sent. `'body'` is an alias of `'form'`. Default `'header'`.
     */
    transport_method: 'header' | 'query' | 'form' | 'body'
  }> {
  consumer_key: string
}

const RULES = {
  consumer_key: TEXT,
  consumer_secret: TEXT,
  private_key: ANY,
  token: TEXT,
  token_secret: TEXT,
  callback: TEXT,
  verifier: TEXT,
  realm: TEXT,
  body_hash: TEXT,
  nonce: TEXT,
  timestamp: TEXT,
  version: TEXT,
  signature_method: /* @__PURE__ */ allowOneOf('HMAC-SHA1', 'HMAC-SHA256', 'RSA-SHA1', 'PLAINTEXT'),
  transport_method: /* @__PURE__ */ allowOneOf('header', 'query', 'form', 'body'),
  access_token: 'token',
  access_token_secret: 'token_secret',
  oauth_token: 'token',
  oauth_token_secret: 'token_secret',
}

/** Throws `ERR_INVALID_OPTION` for `settings` that cannot produce a signature. */
export function checkOAuthSettings(settings: OAuthSettings): void {
  checkSettings('oauth', settings, RULES, true)
  const secret = settings.signature_method === 'RSA-SHA1' ? 'private_key' : 'consumer_secret'
  for (const name of ['consumer_key', secret] as const) {
    if (settings[name] == null) throw invalidOption('oauth', `needs a \`${name}\``)
  }
}
