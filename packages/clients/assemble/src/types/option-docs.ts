// An option's type is derived from its step's factory, which cannot carry a doc comment. So the
// comments that editors show are declared here, by name. An entry adds no option and no type.

type Docs = {
  /**
   * The request URL. A path is appended to `baseUrl`. A user and password in it become Basic
   * authorization.
   *
   * It may be a legacy url object. Without `baseUrl`, a path goes to `hostname` or `socketPath`.
   */
  url?: unknown
  /** A prefix for `url`: `/v1` and `/users` give `/v1/users`. */
  baseUrl?: unknown
  /**
   * The values for the names in braces in the URL's path. Each is escaped, and stays within one
   * segment.
   *
   * A value that is missing, empty, `.` or `..` is an error. `%7B` and `%7D` count as braces, so
   * pass all untrusted text as values. Braces in a query or in a server's URL are literal. The
   * compiler requires every name in a literal URL, unless the call has a type argument.
   */
  pathParams?: unknown
  /** Strips a trailing slash from the path, or collapses repeated slashes. */
  slashes?: unknown
  /**
   * Query parameters. They replace those of the same names in the URL.
   *
   * Values are encoded by RFC 3986. A string is appended without its leading `?`, and only
   * characters that are invalid in a URL are escaped.
   */
  qs?: unknown
  /** A URL-encoded body. */
  form?: unknown
  /**
   * Encodes an object in `qs` or `form`, instead of the built-in encoder, which rejects nested
   * values.
   */
  stringify?: unknown
  /**
   * A value to send as JSON. A string must be JSON text. It needs a `method`.
   *
   * A value whose content would be lost, such as FormData or a Map, is an error.
   */
  json?: unknown
  /**
   * A body of text, bytes or a stream. Pass a function that returns the stream, so that it can be
   * resent after a redirect or a failure.
   *
   * Content-Length is sent for text, bytes, a Blob, and an unread file stream or incoming message;
   * other bodies are chunked. A body that does not match its Content-Length fails the request. A
   * stream is closed when the request ends.
   */
  body?: unknown
  /**
   * An object or FormData for multipart/form-data, an array for multipart/related.
   *
   * Bytes and streams are files. A file's name comes from `options.name`, the stream's path or the
   * field, and its type from `options.type` or the name. `options.length` is a stream's size. A
   * multipart Content-Type in `headers` is kept, and gets the boundary.
   */
  multipart?: unknown
  /** The coding to compress the request's body with. */
  compress?: unknown
  /**
   * Sends an Idempotency-Key, so that `retry` may repeat a write. `true` generates one key per
   * call.
   *
   * A string of up to 255 ASCII characters is sent as the key, and is rejected among defaults and
   * for a second page of `paginate`. An Idempotency-Key header has priority. GET, HEAD, OPTIONS,
   * TRACE and QUERY get no key. The key follows redirects to other origins, despite `allowHeaders`.
   * With it, `retry` also repeats a 409 after an earlier attempt.
   */
  idempotencyKey?: unknown
  /**
   * Responds to a Digest challenge with this user and password.
   *
   * The hashes are SHA-512-256, SHA-256 and MD5, or only SHA-256 without `node:crypto`. A stale
   * nonce is replaced at most twice per request. `auth-int` needs a body of text or bytes, and no
   * `progress.upload`. If an upload fails before its challenge can be read, the challenge is
   * requested with HEAD. The request keeps its `limit` permit during the challenge.
   */
  digest?: unknown
  /** Signs the request by OAuth 1.0a. */
  oauth?: unknown
  /** Gets an OAuth 2 token from `tokenUrl`, sends it as Bearer authorization, and renews it. */
  oauth2?: unknown
  /**
   * Sends and stores cookies. It takes a jar, or an object such as `{}` that calls share.
   *
   * A Cookie header overrides the jar's cookie of the same name, unless that was set during the
   * call. `credentials: 'omit'` turns the jar off.
   */
  cookie?: unknown
  /**
   * The URL of an HTTP or SOCKS5 proxy, or `'env'` to read HTTP_PROXY and related variables. By
   * default no proxy is used.
   *
   * `socks5` resolves the target's name locally, and `socks5h` at the proxy. The URL's credentials
   * go only to the proxy. As in curl, lower-case variables have priority, and a proxy without a
   * scheme is HTTP, by default on port 1080. NO_PROXY takes `*`, domains, addresses and CIDR
   * ranges, with optional ports. HTTPS and SOCKS use a tunnel, with the TLS settings of your agent.
   * A rejected tunnel is an `ERR_PROXY`, which `retry` repeats only for a status such as 502. An
   * HTTP proxy's rejection of an HTTP target is a normal response.
   */
  proxy?: unknown
  /**
   * Rejects non-public addresses, for an untrusted URL. `allow` and `deny` change the rules.
   *
   * Only a name's allowed addresses are used, and the error's `cause.addresses` lists them all. An
   * IPv4-mapped or `64:ff9b::/96` address counts as its IPv4 address; allowing that prefix allows
   * no IPv4 address. 6to4 and Teredo are rejected. An agent must be Node's own, without a `lookup`.
   */
  guard?: unknown
  /**
   * With `false`, `buffer` and `stream` request no compression, and return the bytes as they were
   * sent.
   *
   * No compression is requested if you set Accept-Encoding or Range. Complete gzip data is accepted
   * without its trailer or with trailing bytes, and truncated data is an `ERR_DECODE`. `buffer` and
   * `stream` return a compressed 206 as sent, and `client` rejects it.
   */
  decompress?: unknown
  /**
   * Checks the body against a hash, such as `'sha256-...'`, and fails with `ERR_INTEGRITY` if it
   * differs.
   *
   * Of several hashes, separated by spaces, one of the strongest algorithm must match. A value with
   * no known hash is rejected before sending, except by `toFetch`. A mismatch is not retried, and
   * evicts the cache entry. On a compressed stream, read `body` and not `res`. Without
   * `node:crypto`, a stream is also buffered, up to `maxBytes`.
   */
  integrity?: unknown
  /**
   * The charset for decoding the response. It overrides the declared charset.
   *
   * Without it, JSON that is valid UTF-8 but labelled ISO-8859-1, or an alias such as
   * `windows-1252`, is read as UTF-8. Invalid bytes become U+FFFD under this option, in a text or
   * XML type that declares its charset, in an event stream, and for a status of 300 or more;
   * otherwise they are an `ERR_DECODE`.
   */
  encoding?: unknown
  /**
   * Leaves the body of a 2xx response as bytes if its Content-Type is not text, such as a PDF's.
   *
   * Text, JSON, XML, YAML, JavaScript and forms count as text. `encoding` and a `parser` override
   * it.
   */
  binary?: unknown
  /** How redirects are followed. By default up to 20 are, for GET and HEAD. `false` makes a 3xx the result. */
  redirect?: unknown
  /**
   * By default a status from 400 up throws. `false` accepts every status, and a function selects
   * the accepted ones.
   *
   * The long form is `{ accept, message }`. `message: true` takes up to 500 characters from the
   * JSON body's `message`, `error.message`, `exceptionMessage`, `detail` or `title`.
   */
  status?: unknown
  /**
   * A `parser` replaces the built-in ones. With `strict: false`, text that does not parse stays
   * text.
   *
   * The built-in parsers read JSON, `+json`, JavaScript and form types. A `parser` is synchronous.
   * `strict: true` also rejects an invalid JavaScript type or 3xx.
   */
  parse?: unknown
  /**
   * Selects this property of the parsed body as the body. An array of names selects a nested
   * property.
   *
   * A missing property is an `ERR_DECODE`, unless the body is empty.
   */
  pick?: unknown
  /** A Standard Schema or a type guard, which validates the body and determines its type. */
  validate?: unknown
  /**
   * Limits the total milliseconds of the call, with its redirects, retries and body. By default there
   * is no limit.
   */
  deadline?: unknown
  /**
   * Repeats a request after a transient failure, where that is safe. It takes `true`, a number of
   * retries, or settings. To continue an interrupted stream, use `resume`.
   *
   * Retry-After may be seconds, a date or an epoch time, relative to the response's Date;
   * `retry-after-ms` also counts. Without one, a 429 or a retried 403 waits for the exhausted limit
   * in RateLimit, RateLimit-Reset or X-RateLimit-Reset. A delay of 0 means `delay`. A POST that was
   * redirected to a GET is not repeated. A consumed stream is an `ERR_BODY_SPENT`, whose `cause` is
   * the earlier failure. `retry.deadline` cannot be 0, and stops when a streamed body is returned.
   * Only `timeout` and `connectTimeout`, and no deadline, lead to a `stale-if-error` response.
   */
  retry?: unknown
  /**
   * Logs in after a 401, and repeats the request. Calls that pass the same function share one
   * login.
   *
   * `login` receives the error, and its headers and `qs` merge with the call's. In a `compose`
   * chain it must return `headers`. If it throws, all waiting calls fail with `ERR_REAUTH`. A 401
   * from another origin, or after a POST was redirected to a GET, causes no login. Credentials
   * beside `reauth` are used until the server rejects them. Those of a later level are never
   * replaced, including a header or parameter named like one, except CSRF and pagination tokens.
   */
  reauth?: unknown
  /**
   * Limits the concurrency and rate of requests to each origin. Calls with equal settings share their
   * counts.
   *
   * Every hop counts, and on fetch a request counts until its body is read. After a call is shed,
   * and until the queue drains, a new call is shed too if it would wait for more than half of its
   * spare time. When calls keep being aborted after they leave the queue, as by
   * `AbortSignal.timeout`, the order becomes LIFO. A shared rate limiter's key is the origin, and
   * its failure fails the request unless it has an `insuranceLimiter`. In a `RateLimiterUnion`,
   * give each limiter its own `keyPrefix`. Around a whole `compose` chain, all origins share one
   * queue.
   */
  limit?: unknown
  /**
   * Stops calling an origin that keeps failing, and fails with `ERR_CIRCUIT_OPEN` until its
   * cooldown ends.
   *
   * Each attempt and hop counts. An abort, an invalid option, a failure of the request's body, and
   * a deadline that expires in the queue or after a stream was returned do not. A probe is replaced
   * if it is aborted, or has no response for 60 seconds or the cooldown, whichever is longer.
   * `ERR_CIRCUIT_OPEN` is not retried, and its `cause` is the call's earlier failure, if any.
   */
  breaker?: unknown
  /**
   * Serves responses from an HTTP cache. It takes `'memory'`, `'file'`, a store, or settings.
   *
   * Without an explicit lifetime, a response is fresh for a tenth of the time since its
   * Last-Modified. `ttl` neither stores errors nor shares private responses. A background
   * revalidation has 30 seconds, and its Set-Cookie reaches no jar. With `dedupe`, a response that
   * sets a cookie goes to one caller, and a caller who leaves more than `maxEntryBytes` (at least 1
   * MiB) of a shared stream unread fails with `ERR_TOO_LARGE`. A stored or shared `res` has no
   * `socket`. A function or object among the route settings counts by identity, or by its
   * `cacheKey` string if it has one. `'file'` needs a directory that only its owner can write to,
   * and each process may exceed `maxBytes` by 5%.
   */
  cache?: unknown
  /**
   * Resumes a download from its last byte after a connection failure.
   *
   * It needs a strong ETag or, without any ETag, a Last-Modified at least a second before the
   * response's Date. A 408, 429, 500, 502, 503 or 504 counts as a try without data. No compression
   * is requested, and a compressed body cannot be resumed on fetch. If a redirect's target has
   * expired, the first URL is requested again, and followed only to the same origins. An
   * unrequested 206 is completed and returned as a 200. A body with neither a length nor chunks
   * cannot be detected as truncated.
   */
  resume?: unknown
  /**
   * Calls `upload` and `download` with the bytes transferred so far.
   *
   * The count restarts for each hop, and is of compressed bytes, except on fetch. If a function
   * throws, the call fails and is not retried.
   */
  progress?: unknown
  /**
   * Reports each hop to this function, with its credentials masked.
   *
   * A hop includes a Digest challenge, the requests of `resume` and a repeat on a new connection.
   * Token requests are not logged. A request that was never sent has no `statusCode`, and may lack
   * its query and headers. Control characters are escaped. DEBUG is read at the first request,
   * prints bodies up to 64 KiB, and uses request-logs if that is installed. A failure to print is
   * the warning `HOPLET_DEBUG`.
   */
  logs?: unknown
  /** The settings for OpenTelemetry's spans and metrics. `false` turns them off. */
  otel?: unknown
}

/** Intersected with an options type, this adds hoplet's doc comments to the options in `Names`. */
export type OptionDocs<Names = string> = Pick<Docs, Names & keyof Docs>
