/** The names of the `FetchOptions` that are fetch's own settings. */
export const FETCH_OPTIONS = [
  'keepalive',
  'credentials',
  'mode',
  'priority',
  'referrerPolicy',
  'referrer',
] as const
