// Rejects the options that a call would otherwise ignore.

import { DEFAULTS_OPTIONS } from '@hoplet/defaults'
import { getHeader, invalidOption } from '@hoplet/message'
import { overlayHeaders } from '@hoplet/message/internal'
import { findNearestName } from '@hoplet/rules'
import type { CallOptions } from '@hoplet/rules/internal'

/** Parses a list of `name=value` items, in which `name` alone stands for `name=name`. */
const parseTable = (list: string) =>
  new Map(list.split(' ').map((item) => `${item}=${item}`.split('=', 2) as [string, string]))

/** The options of hoplet's middleware, each with its package. */
const PACKAGES = /* @__PURE__ */ parseTable(
  'url baseUrl=url slashes=url pathParams=path-params qs proxy cookie json form multipart body compress idempotencyKey=idempotency auth oauth redirect decompress=gzip encoding=string binary=string parse pick=parse status integrity validate deadline reauth=retry retry logs progress guard cache resume oauth2 digest breaker limit otel',
)

/** The options of axios, got, ky and request, each with the one of ours that does its work. */
const EQUIVALENTS = /* @__PURE__ */ parseTable(
  'uri=url baseURL=baseUrl prefix=baseUrl prefixUrl=baseUrl params=qs searchParams=qs query=qs paramsSerializer=stringify data=json payload=json search=qs bearer=auth token=auth formData=multipart username=auth password=auth followRedirect=redirect followRedirects=redirect followAllRedirects=redirect maxRedirects=redirect httpAgent=agent httpsAgent=agent https=ca strictSSL=rejectUnauthorized cookieJar=cookie jar=cookie maxContentLength=maxBytes maxBodyLength=maxBytes responseType=parse responseEncoding=encoding parseJson=parse transformResponse=parse validateStatus=status throwHttpErrors=status retries=retry maxRetries=retry totalTimeout=deadline cancelToken=signal onUploadProgress=progress onDownloadProgress=progress withCredentials=credentials next=init hooks=extend',
)

/** Names that purest puts beside our options, and that resemble one of them. */
const FOREIGN_NAMES = /^(post|patch|version|_auth)$/

/** The fields of Node's `url.parse` and `urlToHttpOptions` that only repeat the target. */
const PARSED_URL_FIELDS = /^(href|hash|search|query|pathname)$/

const TARGET_PARTS = ['protocol', 'hostname', 'host', 'port', 'path']

function checkUnknown(
  name: string,
  options: CallOptions,
  mounted: ReadonlySet<string>,
  isStrict: boolean,
) {
  const value = options[name]
  if (PACKAGES.has(name)) {
    if (value === false && name !== 'json') return
    throw invalidOption(
      name,
      `needs its middleware: install @hoplet/${PACKAGES.get(name)} and mount it`,
    )
  }
  if (!isStrict && FOREIGN_NAMES.test(name)) return
  if (options.href && options.hostname && PARSED_URL_FIELDS.test(name)) return
  const nearest =
    EQUIVALENTS.get(name) ??
    findNearestName(name, [...mounted, ...DEFAULTS_OPTIONS, ...PACKAGES.keys()])
  if (nearest) throw invalidOption(name, `is not an option; use \`${nearest}\``)
  if (isStrict)
    throw invalidOption(
      name,
      'is not an option; data for the request goes in `json`, `form` or `qs`',
    )
}

/**
 * Throws for an option that no `mounted` middleware reads. Unless `isStrict`, an unknown name passes
 * if it is neither another client's nor a misspelling, since purest and grant add their own.
 */
export function checkOptions(
  options: CallOptions,
  mounted: ReadonlySet<string>,
  isStrict: boolean,
): void {
  for (const name in options)
    if (options[name] != null && !mounted.has(name) && !DEFAULTS_OPTIONS.has(name))
      checkUnknown(name, options, mounted, isStrict)
  const { auth, url, baseUrl, path, origin } = options
  // Node's own `auth` is a string, and needs no middleware.
  if (auth && typeof auth === 'object' && !mounted.has('auth'))
    checkUnknown('auth', options, mounted, isStrict)
  if (options.cacheMode === 'only-if-cached' && !options.cache)
    throw invalidOption('cacheMode', 'needs the `cache` option')
  // purest keeps its URL template in `origin` and `path`.
  if (url != null && path != null && (isStrict || !origin))
    throw invalidOption('path', 'cannot go with `url`, which replaces it; put the path in `url`')
  const replaced = baseUrl != null && TARGET_PARTS.find((name) => options[name] != null)
  if (replaced)
    throw invalidOption(
      replaced,
      'cannot go with `baseUrl`, which replaces it; put it in `baseUrl` or `url`',
    )
}

/** The idempotency key that `options` gives as a string or as a header. */
export const getFixedKey = ({ idempotencyKey, headers }: CallOptions): string | undefined =>
  getHeader(overlayHeaders(headers), 'idempotency-key') ??
  getHeader(overlayHeaders(headers), 'x-idempotency-key') ??
  (typeof idempotencyKey === 'string' ? idempotencyKey : undefined)

/** Throws for a default option that must differ from call to call. */
export function checkDefaults(defaults: CallOptions): void {
  if (getFixedKey(defaults) !== undefined)
    throw invalidOption(
      'idempotencyKey',
      'cannot be a fixed key in default options, since different writes would share it; use `true`, or give each call its key',
    )
}
