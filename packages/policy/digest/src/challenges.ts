/** A Digest challenge's parameters, by lower-case name. */
export type Challenge = Partial<Record<string, string>>

/** Maps algorithm names in a challenge to their names in Node, the strongest first. */
export const ALGORITHMS = new Map([
  ['SHA-512-256', 'sha512-256'],
  ['SHA-256', 'sha256'],
  ['MD5', 'md5'],
])

/** A challenge's algorithm, without `-sess`. */
export const getAlgorithm = ({ algorithm = 'MD5' }: Challenge): string =>
  algorithm.toUpperCase().replace(/-SESS$/, '')

/** Whether a challenge's algorithm is one with `-sess`. */
export const hasSessionKey = ({ algorithm = '' }: Challenge): boolean => /-sess$/i.test(algorithm)

/**
 * A parameter, or a bare scheme name, which begins a challenge. A quoted string is matched whole,
 * so its commas are not separators.
 */
const CHALLENGE_TOKEN = /([^\s,="]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g

/** The challenges in a header, each with its `scheme`. */
export function parseChallenges(header: string): Challenge[] {
  const challenges: Challenge[] = []
  for (const [, name = '', quoted, token] of header.matchAll(CHALLENGE_TOKEN)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? token
    const last = challenges.at(-1)
    if (value === undefined) challenges.push({ scheme: name.toLowerCase() })
    else if (last) last[name.toLowerCase()] ??= value
  }
  return challenges
}

/** Returns the Digest challenge with the strongest algorithm that `canHash` supports. */
export function selectChallenge(
  header: string,
  canHash: (algorithm: string) => boolean,
): Challenge | undefined {
  const usable = parseChallenges(header).filter(
    ({ scheme, nonce, qop = 'auth' }) =>
      scheme === 'digest' && nonce && /(^|[\s,])auth(-int)?($|[\s,])/i.test(qop),
  )
  return [...ALGORITHMS.keys()]
    .filter(canHash)
    .flatMap((name) => usable.filter((challenge) => getAlgorithm(challenge) === name))[0]
}
