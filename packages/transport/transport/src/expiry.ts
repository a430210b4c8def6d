/** The maximum fraction of its age by which a connection expires early, so that connections do not all expire at once. */
const JITTER = 0.1

/** The time from which a connection that opens now accepts no requests. Infinity if `maxAge` is 0. */
export const computeExpiryTime = (maxAge: number): number =>
  maxAge ? performance.now() + maxAge * (1 - JITTER * Math.random()) : Infinity

export const isExpired = (expiryTime = Infinity): boolean =>
  expiryTime !== Infinity && performance.now() >= expiryTime
