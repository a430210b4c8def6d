// The one list of secret names, for logs, the cache, redirects, errors and the sandbox.
// Stored cache keys contain the matching request headers, so do not remove a name.

/** The words up to `jwt` match anywhere in a name, and the next group as whole words. The last group matches at the end of one part, before any digits. */
const SECRET_NAME =
  /auth|cookie|api[-_]?key|subscription-key|token|secret|sess(ion|_?id)|pass(word|wd|phrase|code)|pwd|credential|verifier|assertion|jwt|(\b|_)(pass[_-]|(bearer|dpop|hmac|oidc|[ht]?otp|client.?cert(ificate)?|access.?code)(\b|_))|((\b|_|private|access|app)(?<!idempotency.|socket.)keys?|pass|sig(nature)?|(\b|_)pat|\bsign|^x-sid|(^|[[.])(code|sid))\d*($|[[\].])/i

/**
 * Whether the name of a header, parameter or field indicates a secret. It accepts camelCase, and nested
 * names such as `user[pass]`. Idempotency-Key and Sec-WebSocket-Key are not secrets.
 */
export const isSecretName = (name: string): boolean =>
  SECRET_NAME.test(
    /[a-z][A-Z]/.test(name) ? `${name}.${name.replace(/([a-z])(?=[A-Z])/g, '$1_')}` : name,
  )

/** A shorter test for hoplet/mini. It accepts a few more names, such as `keyword`. */
export const mayBeSecretName = (name: string): boolean =>
  /\bsign|cookie|dpop|secret|cert|pat\d*\b|otp|sess|auth|cred|signat|pass|assert|pwd|sid\d*\b|oidc|jwt|token|sig(?!n)|hmac|bearer|verif|(^|[[.]|ss.?)code|(?<!idempotency.)key/i.test(
    name,
  )
