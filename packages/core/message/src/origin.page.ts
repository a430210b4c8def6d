// The browser build, which omits the memoization to reduce bundle size.
import type { RequestOptions } from './options'
import { addBrackets } from './target'

/** A request's scheme, host and port. `url` and `defaults` have dropped the scheme's default port. */
export const originOf = ({ protocol, hostname, port }: RequestOptions): string =>
  `${protocol}//${addBrackets(hostname)}${port ? `:${port}` : ''}`

/** A request's URL, without credentials. */
export const urlOf = (options: RequestOptions): string => originOf(options) + options.path
