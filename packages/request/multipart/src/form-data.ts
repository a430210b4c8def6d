import { invalidOption, type RequestOptions, type ResponseHeaders, sourceOf } from '@hoplet/message'
import { getTypeTag, isPayload } from '@hoplet/payload'
import { AMOUNT, ANY, checkSettings, STRING } from '@hoplet/rules'
import { whenLoaded } from '@hoplet/step'
import { createFormDataPart, type EncodedPart } from '@hoplet/upload'
import { awaitAllParts, openContent, type PartContent } from './content'

let mediaTypes: typeof import('mrmime') | undefined

/** A field with its file name, its media type, or the size of its stream. */
export interface DescribedField {
  body: PartContent
  options?:
    | { name?: string | undefined; type?: string | undefined; length?: number | undefined }
    | undefined
}

type Field = PartContent | DescribedField | null | undefined

/** Form fields by name. An array repeats its name; `null` and `undefined` are omitted. */
export type Fields = Record<string, Field | readonly Field[]>

/** The metadata of a File, a file stream or an incoming message. */
interface FileMetadata {
  name?: unknown
  type?: unknown
  path?: unknown
  headers?: ResponseHeaders
}

const FIELD_RULES = {
  body: ANY,
  options: ANY,
  name: 'options.name',
  filename: 'options.name',
  type: 'options.type',
  contentType: 'options.type',
}
const FIELD_OPTION_RULES = {
  name: STRING,
  type: STRING,
  length: AMOUNT,
  filename: 'name',
  contentType: 'type',
  knownLength: 'length',
}

function getFilename({ name, path }: FileMetadata): string | undefined {
  if (typeof name === 'string') return name
  const separator = globalThis.process?.platform === 'win32' ? /[\\/]/ : '/'
  return path ? String(path).split(separator).pop() : undefined
}

async function getMediaType(
  { type, headers }: FileMetadata,
  filename: string,
  options: RequestOptions,
) {
  const declaredType = (typeof type === 'string' && type) || headers?.['content-type']
  if (declaredType) return declaredType
  mediaTypes ??= await whenLoaded(import('mrmime'), options)
  const guessed: unknown = mediaTypes.lookup(filename)
  return typeof guessed === 'string' ? guessed : undefined
}

async function toPart(name: string, field: NonNullable<Field>, options: RequestOptions) {
  const isDescribed = typeof field === 'object' && !isPayload(field) && 'body' in field
  if (isDescribed) {
    checkSettings(`multipart.${name}`, field, FIELD_RULES, true)
    checkSettings(`multipart.${name}.options`, field.options ?? {}, FIELD_OPTION_RULES)
  }
  const { body: content, options: fieldOptions } = isDescribed
    ? field
    : ({ body: field } as DescribedField)
  const { first, body } = await openContent(content, name, options)
  const metadata = first as FileMetadata
  // Servers decode a part without a file name as text, which corrupts binary content.
  const filename =
    fieldOptions?.name ?? (typeof first === 'string' ? undefined : getFilename(metadata) || name)
  const type = fieldOptions?.type ?? (filename && (await getMediaType(metadata, filename, options)))
  const length = fieldOptions?.length
  if (length == null) return createFormDataPart(name, body, filename, type)
  return createFormDataPart(
    name,
    { ...sourceOf(body), size: () => length } as never,
    filename,
    type,
  )
}

export function createFormDataParts(
  fields: Fields | FormData,
  options: RequestOptions,
): Promise<EncodedPart[]> {
  const tag = getTypeTag(fields)
  if (tag !== 'FormData' && (tag !== 'Object' || isPayload(fields))) {
    const problem = 'must be an object, FormData or an array of parts; a stream goes in `body`'
    throw invalidOption('multipart', problem, options)
  }
  const entries = tag === 'FormData' ? [...(fields as FormData)] : Object.entries(fields)
  return awaitAllParts(
    entries.flatMap(([name, values]) =>
      (Array.isArray(values) ? values : [values])
        .filter((field) => field != null)
        .map((field) => toPart(name, field, options)),
    ),
  )
}
