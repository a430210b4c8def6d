// Support for the form-data package, which predates FormData and has its own stream class.

import {
  type BodySource,
  type ClassicStream,
  getHeader,
  mediaTypeOf,
  type Payload,
  type RequestOptions,
  setHeader,
  sourceOf,
} from '@hoplet/message'
import { releaseBody } from './release'

interface LegacyForm extends ClassicStream {
  getBoundary(): string
  getBuffer(): Uint8Array
  getLength(callback: (error: unknown, length: number) => void): void
  getLengthSync(): number
  hasKnownLength(): boolean
  /** Whether it has started streaming, and its parts. The package has no public API for either. */
  _released?: boolean
  _streams?: { source?: unknown }[]
}

/** Whether a value was made by the form-data package. */
export const isLegacyForm = (value: unknown): value is LegacyForm =>
  typeof (value as LegacyForm | undefined)?.getBoundary === 'function' &&
  'pipe' in (value as object)

/** Returns the bytes of a form that has only text and bytes, so that it can be sent again. */
function getFormBytes(form: LegacyForm): Uint8Array | undefined {
  if (form._released || !form.hasKnownLength() || form._streams?.some(({ source }) => source))
    return undefined
  const bytes = form.getBuffer()
  // A form whose file has failed has dropped all its parts.
  return !form._streams?.length && form.getLengthSync() ? undefined : bytes
}

/** Closes the files of a form. */
export function releaseLegacyForm(form: LegacyForm, failure?: unknown): void {
  for (const { source } of form._streams ?? []) releaseBody(source, failure)
}

/**
 * Converts `form` to a body. It sets the Content-Type, since only the form's own boundary is valid.
 */
export function encodeLegacyForm(form: LegacyForm, options: RequestOptions): Payload {
  const contentType = getHeader(options.headers, 'content-type') ?? ''
  const boundary = form.getBoundary()
  if (!contentType.includes(boundary)) {
    const type = mediaTypeOf(contentType).startsWith('multipart/')
      ? contentType.replace(/;\s*boundary=[^;]*/i, '')
      : 'multipart/form-data'
    setHeader(options.headers, 'content-type', `${type}; boundary=${boundary}`)
  }
  const bytes = getFormBytes(form)
  if (bytes) return bytes
  const source = sourceOf(form)
  const parts = { _streams: [...(form._streams ?? [])] } as LegacyForm
  return {
    ...source,
    claim: () => !form._released && source.claim(),
    size: () =>
      new Promise((resolve) =>
        form.getLength((error, length) => resolve(error ? undefined : length)),
      ),
    release: () => releaseLegacyForm(parts),
  } satisfies BodySource as BodySource
}
