/** The places at which a client mounts middleware, in execution order. */
export const PLACES = {
  Request: [
    'target', // sets the URL
    'query', // changes its path or query
    'route', // selects the route, such as a proxy
    'cookies', // adds values stored for the target's own origin, which are never stripped
    'body', // sets the body; only one such step can be enabled
    'encoding', // changes the body
    'headers', // the default
    'credentials', // authenticates the request
    'framing', // sets the body's length or framing; runs only if there is a body
    'sign', // sees the request as it will be sent
    'transport', // sends it; of several, the last mounted is used
  ],
  Response: [
    'cookies', // sees the response of every hop
    'redirect', // its factory receives the call's options, and the function that sends the next hop
    'head', // sees the last hop's response before its body is read
    'stream', // only for `stream`: sets `body` to the decoded stream
    'bytes', // reads the body; not for `stream`
    'decompress', // changes those bytes; not for `stream`
    'text', // only for `client`: decodes them
    'parse', // only for `client`: parses the text
    'status', // checks the status
    'select', // only for `client`: selects a part of the body
    'result', // the default
    'validate', // sees the result as the caller will
  ],
  // The first is outermost.
  Wrapper: [
    'deadline', // around everything
    'call', // the default: around all logins and attempts
    'login', // around the attempts with one set of credentials
    'retry', // around each attempt
    'wait', // around the building and sending of each request that has its target, and is not cached
    'exchange', // around the transport, on each hop; it also sees cached responses
    'cache', // may respond instead of the transport
    'network', // sees only requests that are sent to a server
  ],
} as const

/** A place for a request step, a response step or a wrapper. */
export type Place = (typeof PLACES)[keyof typeof PLACES][number]

/**
 * The properties that a factory declares to a client. A replacement inherits those that it omits.
 */
export interface StepProperties {
  place?: Place
  /**
   * Its option, and the headers that it sets, are restricted to one origin and identify the user.
   */
  isCredential?: boolean
  /**
   * For a credential: it is a form of Authorization, so the form that is merged last replaces the
   * others.
   */
  setsAuthorization?: boolean
  /**
   * The options that enable it. Default: the name that it is mounted under. The factory receives
   * the first one's value, and also all the call's options if there are more.
   */
  reads?: readonly string[]
  /**
   * Additional options that do not enable it. If a call sets one, the factory receives them as its
   * second argument.
   */
  settings?: readonly string[]
  /** For a wrapper around the transport: it may call `rebuilt`. */
  rebuilds?: boolean
  /** It runs on every call, regardless of its option. */
  isAlwaysOn?: boolean
  /** Whether it is enabled for a call that omits its option. */
  isOnByDefault?(): boolean
  /** `false` is a value of its option, and does not disable it. */
  takesFalse?: boolean
  /** More factories, at other places, that share its option. A client mounts them after the other middleware of their places. */
  companions?: Partial<Record<keyof typeof PLACES, (...settings: never[]) => unknown>>
  /**
   * For a body step: closes the streams in its option, or in the body that it created, after a
   * failure.
   */
  release?(value: unknown, failure: unknown): void
  /**
   * For a transport: its responses are not Node streams, so `duplex` returns a pair of web streams.
   */
  hasWebStreams?: boolean
}
