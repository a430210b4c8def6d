/** The options that are passed to fetch unchanged. The other transports do not use them. */
export interface FetchOptions {
  /** For fetch: when a browser sends its cookies. `'include'` also sends them to other origins. */
  credentials?: 'include' | 'omit' | 'same-origin'
  /** For fetch: how a browser treats a request to another origin. */
  mode?: 'cors' | 'no-cors' | 'same-origin'
  /** For fetch: lets the request outlive its page. */
  keepalive?: boolean
  /** For fetch: the request's priority relative to the page's other requests. */
  priority?: 'auto' | 'high' | 'low'
  /** For fetch: the URL for the Referer header, or `''` for none. */
  referrer?: string
  /** For fetch: how much of the referrer is sent, such as `'origin'`. */
  referrerPolicy?: string
  /** For fetch: any other of its settings, such as `cache`, or `next` in Next.js. */
  init?: object
}
