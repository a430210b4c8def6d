import { getHeader, type RequestOptions } from '@hoplet/message'
import { version } from '../package.json'

const USER_AGENT = `hoplet/${version}`

/** The User-Agent that a transport adds, if any. It never enters `options.headers`, so cache keys do not depend on the version. */
export const getDefaultUserAgent = (options: RequestOptions): string | undefined =>
  options.omitsUserAgent ||
  options.setDefaultHeaders === false ||
  getHeader(options.headers, 'user-agent') !== undefined
    ? undefined
    : USER_AGENT
