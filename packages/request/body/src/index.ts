import {
  type AnyBytes,
  type Awaitable,
  FORM_TYPE,
  invalidOption,
  type Payload,
  type RequestOptions,
} from '@hoplet/message'
import {
  createRenewableSource,
  getTypeTag,
  isBytes,
  isPayload,
  toBytes,
  watchStream,
} from '@hoplet/payload'
import { requestStep, type UnsentBodyStep, withBody } from '@hoplet/step'
import {
  createFormDataPart,
  encodeLegacyForm,
  encodeMultipart,
  isLegacyForm,
  makeBody,
  releaseBody,
  releaseLegacyForm,
} from '@hoplet/upload'
import { prepareStream } from './prepare-stream'

/** Anything that can be sent as a body. */
export type BodyValue = Payload | AnyBytes | FormData | URLSearchParams

/** A body, or a function that returns one, which lets a stream be sent again. */
export type BodyInput = BodyValue | (() => Awaitable<BodyValue>)

type EncodedBody = [body: Payload, type?: string]

function encodeBody(value: unknown, options: RequestOptions): EncodedBody {
  if (typeof value === 'string') return [value]
  if (isBytes(value)) return [toBytes(value)]
  if (isLegacyForm(value)) return [encodeLegacyForm(value, options)]
  const tag = getTypeTag(value)
  if (tag === 'URLSearchParams') return [String(value), FORM_TYPE]
  if (tag === 'Blob' || tag === 'File') return [prepareStream(value as Blob), (value as Blob).type]
  if (tag === 'FormData') {
    const parts = Array.from(value as FormData, ([name, part]) =>
      typeof part === 'string'
        ? createFormDataPart(name, part)
        : createFormDataPart(name, part, part.name, part.type),
    )
    return [encodeMultipart(parts, 'form-data', options)]
  }
  if (isPayload(value)) return [prepareStream(value)]
  const problem = `must be text, bytes or a stream, not ${tag}; for an object use \`json\` or \`form\``
  throw invalidOption('body', problem, options)
}

async function encodeFromFactory(
  factory: () => unknown,
  options: RequestOptions,
): Promise<EncodedBody> {
  const createEncoded = async () => encodeBody(await makeBody(factory, options), options)
  const [first, type] = await createEncoded()
  if (typeof first === 'string' || isBytes(first)) return [first, type]
  return [createRenewableSource(first, async () => (await createEncoded())[0]), type]
}

const release = (value: unknown, failure: unknown): void =>
  isLegacyForm(value) ? releaseLegacyForm(value, failure) : releaseBody(value, failure)

/**
 * Sends text, any bytes, a Blob, FormData (also of the form-data package), URLSearchParams, a Node or web stream, or an iterable.
 * A function is called for each request, so that a redirect or a retry gets a new stream.
 *
 * @example
 * compose(defaults({ method: 'PUT' }), url(address), body(() => createReadStream(file)), send())
 */
export const body = /* @__PURE__ */ requestStep(
  'body',
  { place: 'body', takesFalse: true, release },
  (value: BodyInput | null | undefined): UnsentBodyStep => {
    watchStream(value)
    return (context) => {
      if (value == null) return withBody(context, 'body', undefined)
      if (typeof value !== 'function') {
        return withBody(context, 'body', ...encodeBody(value, context.options))
      }
      return encodeFromFactory(value, context.options).then((encoded) =>
        withBody(context, 'body', ...encoded),
      )
    }
  },
)
