import { BodySync, type BodySyncInit, extractBody } from './body'
import type { RequestSyncInit } from './request'

interface Init {
  status?: number
  statusText?: string
  headers?: RequestSyncInit['headers']
}

/** Whether a response with this status has no body. */
export const isBodiless = (status: number): boolean =>
  status === 204 || status === 205 || status === 304

/** fetch's Response, with a body that is read synchronously. */
export class ResponseSync extends BodySync {
  readonly status: number
  readonly statusText: string
  readonly headers: Headers
  readonly url: string = ''
  readonly redirected: boolean = false

  constructor(
    body?: BodySyncInit | null,
    { status = 200, statusText = '', headers = {} }: Init = {},
  ) {
    super()
    if (!(status >= 200 && status <= 599)) throw new RangeError('A status must be from 200 to 599')
    if (body != null && isBodiless(status))
      throw new TypeError(`A ${status} response cannot have a body`)
    this.status = status
    this.statusText = statusText
    this.headers = new Headers(headers)
    this.setContent(extractBody(body, this.headers))
  }

  /** A response whose body is a value as JSON. */
  static json(value: unknown, init: Init = {}): ResponseSync {
    const headers = new Headers(init.headers ?? {})
    if (!headers.has('content-type')) headers.set('content-type', 'application/json')
    const { status, statusText } = init
    return new ResponseSync(JSON.stringify(value), { status, statusText, headers })
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300
  }

  clone(): ResponseSync {
    const { status, statusText, headers, url, redirected } = this
    return Object.assign(new ResponseSync(null, { statusText, headers }), {
      status,
      url,
      redirected,
    }).setContent(this.takeContent(true))
  }
}
