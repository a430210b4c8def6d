// A `bearer` function that is created inline has a new identity on each render, so its token is compared instead.

import { partsOf } from '@hoplet/assemble'

const TIMEOUT_MS = 30_000

/** The `auth.bearer` of a call's options, or else of its client's defaults. */
export const findBearer = (options: object, client: unknown): unknown =>
  (Object(options).auth ?? Object(partsOf(client)?.defaults).auth)?.bearer

/** The token that `bearer` gives now, or `undefined` if it is absent or fails. */
export async function readToken(bearer: unknown): Promise<unknown> {
  try {
    return typeof bearer === 'function' ? await bearer(AbortSignal.timeout(TIMEOUT_MS)) : bearer
  } catch {
    return undefined
  }
}

/** Whether two functions give different tokens. A token that differs on every call would refetch forever, and does not count. */
export async function hasTokenChanged(previous: unknown, next: unknown): Promise<boolean> {
  const [previousToken, nextToken] = await Promise.all([readToken(previous), readToken(next)])
  return previousToken !== nextToken && nextToken === (await readToken(next))
}
