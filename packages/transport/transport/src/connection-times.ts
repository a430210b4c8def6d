import { checkAmount, type RequestOptions } from '@hoplet/message'
import type { CONNECTION_TIMES } from '@hoplet/message/internal'

/** The milliseconds of `connectTimeout` or `maxConnectionAge`, or 0 when it is off. */
export function getConnectionTime(
  name: (typeof CONNECTION_TIMES)[number],
  options: RequestOptions,
): number {
  return checkAmount(name, options[name] ?? 0, options)
}
