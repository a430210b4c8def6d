import {
  type AnyBytes,
  type Awaitable,
  invalidOption,
  type Payload,
  type RequestOptions,
} from '@hoplet/message'
import { createRenewableSource, isBytes, isPayload, toBytes, watchStream } from '@hoplet/payload'
import {
  type EncodedPart,
  isLegacyForm,
  makeBody,
  releaseBody,
  releaseLegacyForm,
} from '@hoplet/upload'

type Content = Payload | AnyBytes | number | boolean | bigint | Date

/** A part's content, or a function that returns it, which lets a stream be sent again. */
export type PartContent = Content | (() => Awaitable<Content>)

function findStreams(value: unknown, depth = 4): unknown[] {
  if (typeof value !== 'object' || !value) return []
  if (isPayload(value) && !Array.isArray(value)) return [value]
  return depth ? Object.values(value).flatMap((inner) => findStreams(inner, depth - 1)) : []
}

/** Watches every stream in a multipart input, as one may fail before the step runs. */
export function watchContents(input: unknown): void {
  for (const stream of findStreams(input)) watchStream(stream)
}

/** Closes every stream in a multipart input whose request has failed. */
export function releaseContents(input: unknown, failure: unknown): void {
  if (isLegacyForm(input)) releaseLegacyForm(input, failure)
  else for (const stream of findStreams(input)) releaseBody(stream, failure)
}

/** Awaits all parts. If one rejects, closes the files that the others have opened. */
export async function awaitAllParts(pendingParts: Promise<EncodedPart>[]): Promise<EncodedPart[]> {
  try {
    return await Promise.all(pendingParts)
  } catch (error) {
    for (const part of pendingParts)
      part.then(
        ({ body }) => releaseBody(body, error),
        () => {},
      )
    throw error
  }
}

function toPayload(value: unknown, name: string, options: RequestOptions): Payload {
  if (/^(number|boolean|bigint)$/.test(typeof value)) return String(value)
  if (value instanceof Date) return value.toISOString()
  if (isBytes(value)) return toBytes(value)
  if (isPayload(value)) return value
  const problem = `needs text, bytes or a stream for ${JSON.stringify(name)}; serialise it first`
  throw invalidOption('multipart', problem, options)
}

/** Returns a part's `body`, and its `first` payload, which may carry a file name and media type. */
export async function openContent(content: unknown, name: string, options: RequestOptions) {
  if (typeof content !== 'function') {
    const body = toPayload(content, name, options)
    return { first: body, body }
  }
  const createPayload = async () =>
    toPayload(await makeBody(content as () => unknown, options), name, options)
  const first = await createPayload()
  return { first, body: createRenewableSource(first, createPayload) }
}
