import { BodySync, type BodySyncInit, extractBody } from './body'

/** The part of fetch's settings that a synchronous request can honour. */
export interface RequestSyncInit {
  method?: string | undefined
  headers?: Headers | Record<string, string> | [string, string][] | undefined
  body?: BodySyncInit | null | undefined
  /** XMLHttpRequest can only follow. */
  redirect?: 'follow' | 'manual' | 'error' | undefined
  /** For XMLHttpRequest: `'include'` sends cookies to other origins, and `'omit'` is rejected. */
  credentials?: 'same-origin' | 'include' | 'omit' | undefined
  /** `fetchSync` throws its reason if it has aborted, and else rejects it, since it cannot abort a blocked thread. */
  signal?: AbortSignal | null | undefined
}

/** The TypeError for the setting `name` of `init`. The QML script has no HopletError. */
export const createInitError = (name: string, problem: string): TypeError =>
  Object.assign(new TypeError(`\`${name}\` ${problem}`), { code: 'ERR_INVALID_OPTION' })

const SETTING_NAMES = ['method', 'headers', 'body', 'redirect', 'credentials', 'signal']
const CHOICES: Record<string, string[]> = {
  redirect: ['follow', 'manual', 'error'],
  credentials: ['same-origin', 'include', 'omit'],
}

/** `checkSettings` needs built-ins later than ES2015, which the QML script lacks. */
function checkInit(init: RequestSyncInit): void {
  for (const name of Object.keys(init)) {
    const value = init[name as keyof RequestSyncInit]
    if (value == null) continue
    if (SETTING_NAMES.indexOf(name) < 0)
      throw createInitError(
        name,
        `is not supported; \`init\` takes { ${SETTING_NAMES.join(', ')} }`,
      )
    const choices = CHOICES[name]
    if (choices && choices.indexOf(value as string) < 0)
      throw createInitError(name, `must be one of ${choices.join(', ')}, not ${value}`)
  }
}

/** fetch's Request, with a body that is read synchronously. */
export class RequestSync extends BodySync {
  readonly url: string
  readonly method: string
  readonly headers: Headers
  readonly redirect: NonNullable<RequestSyncInit['redirect']>
  readonly credentials: NonNullable<RequestSyncInit['credentials']>
  readonly signal: AbortSignal | null

  constructor(input: string | URL | RequestSync, init: RequestSyncInit = {}) {
    super()
    if (!(init instanceof RequestSync)) checkInit(init)
    const inputRequest = input instanceof RequestSync ? input : undefined
    if (!inputRequest && typeof input === 'object' && 'method' in input)
      throw new TypeError('A Request cannot be read synchronously; use RequestSync')
    const method = init.method ?? inputRequest?.method ?? 'GET'
    this.url =
      inputRequest?.url ??
      new URL(String(input), typeof location === 'object' ? location.href : undefined).href
    this.method = /^(delete|get|head|options|post|put)$/i.test(method)
      ? method.toUpperCase()
      : method
    this.headers = new Headers(init.headers ?? inputRequest?.headers ?? {})
    this.redirect = init.redirect ?? inputRequest?.redirect ?? 'follow'
    this.credentials = init.credentials ?? inputRequest?.credentials ?? 'same-origin'
    this.signal = init.signal ?? inputRequest?.signal ?? null
    const content = extractBody(init.body, this.headers) ?? inputRequest?.takeContent() ?? null
    if (content && /^(GET|HEAD)$/.test(this.method))
      throw new TypeError(`A ${this.method} request cannot have a body`)
    this.setContent(content)
  }

  clone(): RequestSync {
    const { url, method, headers, redirect, credentials, signal } = this
    return new RequestSync(url, { method, headers, redirect, credentials, signal }).setContent(
      this.takeContent(true),
    )
  }
}
