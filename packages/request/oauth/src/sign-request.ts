import {
  defaultHeader,
  deleteHeader,
  FORM_TYPE,
  getHeader,
  invalidOption,
  mediaTypeOf,
  type RequestContext,
  setHeader,
  sourceOf,
  splitQuery,
  withFields,
} from '@hoplet/message'
import { percentEncode } from '@hoplet/pairs'
import { createRandomToken, isBytes } from '@hoplet/payload'
import { comesAfter } from '@hoplet/step'
import { computeDigest } from './crypto'
import type { OAuthSettings } from './settings'
import {
  computeSignature,
  type EncodedPairs,
  getHashAlgorithm,
  parseEncodedPairs,
} from './signature'

const SIGNATURE_PAIR =
  /^oauth_(body_hash|callback|consumer_key|nonce|signature(_method)?|timestamp|token|verifier|version)=/

/** Returns the body's text if it is a form, whose fields are part of the signature. */
function getFormText({ options, body }: RequestContext): string | undefined {
  const { headers } = options
  if (!isForm({ options })) return undefined
  if (!getHeader(headers, 'content-encoding')) {
    if (body == null || typeof body === 'string') return body ?? ''
    if (isBytes(body)) return new TextDecoder().decode(body)
  }
  throw invalidOption('oauth', 'cannot sign a form that is streamed or compressed', options)
}

function getBodyHash(settings: OAuthSettings, { options, body }: RequestContext) {
  if (settings.body_hash !== true) return settings.body_hash
  const source = sourceOf(body ?? '')
  if (source.repeatable) return computeDigest(getHashAlgorithm(settings), source)
  const problem =
    'must read the body twice for `body_hash`; pass a function that returns the stream'
  throw invalidOption('oauth', problem, options)
}

const createProtocolPairs = (settings: OAuthSettings, bodyHash: unknown): EncodedPairs =>
  Object.entries({
    body_hash: bodyHash,
    callback: settings.callback,
    consumer_key: settings.consumer_key,
    nonce: settings.nonce ?? createRandomToken(),
    signature_method: settings.signature_method ?? 'HMAC-SHA1',
    timestamp: settings.timestamp ?? Math.floor(Date.now() / 1000),
    token: settings.token,
    verifier: settings.verifier,
    version: settings.version ?? '1.0',
  })
    .filter(([, value]) => value != null && value !== false)
    .map(([name, value]) => [`oauth_${name}`, percentEncode(String(value))])

function formatAuthorization(pairs: EncodedPairs, realm: OAuthSettings['realm']): string {
  const all = realm == null ? pairs : [['realm', String(realm).replace(/["\\]/g, '\\$&')], ...pairs]
  return `OAuth ${all.map(([name, value]) => `${name}="${value}"`).join(', ')}`
}

const appendPairs = (text: string, pairs: EncodedPairs) =>
  [text, ...pairs.map((pair) => pair.join('='))].filter(Boolean).join('&')

const isForm = ({ options }: RequestContext) =>
  mediaTypeOf(getHeader(options.headers, 'content-type')) === FORM_TYPE

/**
 * Rejects a later step that changes what the signature covers. A body is covered only if it is a
 * form, or with `body_hash`.
 */
const rejectLaterChanges = (context: RequestContext, { body_hash }: OAuthSettings) =>
  comesAfter(context, 'oauth', (place, laterContext) =>
    place === 'transport'
      ? context.body == null &&
        laterContext.body != null &&
        (body_hash === true || isForm(laterContext))
      : place === 'target' || place === 'query' || (place === 'encoding' && body_hash === true),
  )

export async function signRequest(
  settings: OAuthSettings,
  context: RequestContext,
): Promise<RequestContext> {
  const { options, body } = context
  const transportMethod = settings.transport_method ?? 'header'
  const usesFormTransport = transportMethod === 'form' || transportMethod === 'body'
  if (usesFormTransport && body == null) defaultHeader(options.headers, 'content-type', FORM_TYPE)
  const form = getFormText(context)
  if (usesFormTransport && (form === undefined || /^(GET|HEAD)$/.test(options.method))) {
    const problem = "needs a POST with a form or no body for the `transport_method` 'form'"
    throw invalidOption('oauth', problem, options)
  }

  const [path, originalQuery] = splitQuery(options.path)
  // A redirect or a link may repeat the query that was signed before.
  const isSigned = /(^|&)oauth_signature=/.test(originalQuery)
  const query = isSigned
    ? originalQuery
        .split('&')
        .filter((pair) => !SIGNATURE_PAIR.test(pair))
        .join('&')
    : originalQuery
  if (isSigned) options.path = query ? `${path}?${query}` : path
  const pairs = createProtocolPairs(
    settings,
    form === undefined && (await getBodyHash(settings, context)),
  )
  const signedPairs = [...parseEncodedPairs(query), ...parseEncodedPairs(form ?? ''), ...pairs]
  pairs.push([
    'oauth_signature',
    percentEncode(await computeSignature(settings, options, signedPairs)),
  ])

  const { consumer_key, consumer_secret, private_key, token, token_secret } = settings
  const signer = () =>
    JSON.stringify([consumer_key, consumer_secret, private_key, token, token_secret], (_, value) =>
      typeof value === 'bigint' ? String(value) : value,
    )
  options.signer = signer
  if (usesFormTransport) {
    deleteHeader(options.headers, 'content-length')
    return rejectLaterChanges(
      withFields(context, { body: appendPairs(form ?? '', pairs) }),
      settings,
    )
  }
  if (transportMethod === 'query') options.path = `${path}?${appendPairs(query, pairs)}`
  else setHeader(options.headers, 'Authorization', formatAuthorization(pairs, settings.realm))
  return rejectLaterChanges(withFields(context, { body }), settings)
}
