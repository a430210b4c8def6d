// Options that are objects of settings, which merge by key.

/** Each such option, and the setting that its short form sets: `retry: 2` sets `limit`. */
export const SHORT_FORMS: Record<string, string> = {
  retry: 'limit',
  status: 'accept',
  cache: 'store',
  redirect: '',
  guard: '',
  limit: '',
  breaker: '',
  resume: '',
  parse: '',
  progress: '',
  slashes: '',
  init: '',
}

/** Whether a value is a plain object, from any realm, and not a cache's store. */
export function isSettings(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value || 'get' in value) return false
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
}

/** An option's value as settings. It is undefined for a value that has no such form, such as `false`. */
function expandShortForm(name: string, value: unknown): object | undefined {
  if (isSettings(value)) return value
  if (value === true) return {}
  const key = SHORT_FORMS[name]
  // An existing cache is a function, and has its own settings.
  const isShortForm = key && value !== false && !(name === 'cache' && typeof value === 'function')
  return isShortForm ? { [key]: value } : undefined
}

/** Merges `later` over `earlier`: by key if both are settings, otherwise `later` replaces it. */
export function mergeSettings(name: string, earlier: unknown, later: unknown): unknown {
  if (earlier == null || !Object.hasOwn(SHORT_FORMS, name)) return later
  // Redirect settings override `false` or `'error'` only if they set `follow`.
  const isRestricted = name === 'redirect' && (earlier === false || earlier === 'error')
  if (isRestricted && isSettings(later) && later.follow == null) return earlier
  const [base, overrides] = [expandShortForm(name, earlier), expandShortForm(name, later)]
  if (!base || !overrides) return later
  const definedEntries = Object.entries(overrides).filter(([, value]) => value != null)
  return { ...base, ...Object.fromEntries(definedEntries) }
}
