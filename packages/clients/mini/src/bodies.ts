// The steps that give a request its body.

import { FORM_TYPE, invalidOption, type RequestContext } from '@hoplet/message'
import { getTag } from './arguments'
import { type Call, defineStep } from './entry'
import { encodeJson } from './json'
import { encodePairs } from './pairs'

/** A step whose body is the result of `serialize` for its option. `type` is the Content-Type, unless the caller has set one. */
const defineBodyStep = (serialize: (value: unknown) => unknown, type?: string) =>
  defineStep(
    { place: 'body', takesFalse: true },
    (value: unknown, { method }: Call) =>
      ({ options, body }: RequestContext) => {
        if (body != null) throw invalidOption('body', 'is given twice')
        if (!method) throw invalidOption('method', 'must be given with a body')
        // fetch adds the boundary only to a Content-Type that it sets itself. A JSON type does not describe a form.
        if (
          getTag(value) === 'FormData' ||
          (type === FORM_TYPE && /json/.test(options.headers['content-type'] as string))
        )
          delete options.headers['content-type']
        if (type) options.headers['content-type'] ??= type
        return { body: serialize(value) }
      },
  )

/** Sends a value as JSON. A string must be JSON text. */
export const json = defineBodyStep(encodeJson, 'application/json')

/** Sends a URL-encoded form. */
export const form = defineBodyStep(
  (value) => (typeof value === 'string' ? value : encodePairs('form', value)),
  FORM_TYPE,
)

/** Sends text, bytes, a Blob, FormData or URLSearchParams. Each of these can be sent again, which a stream cannot. */
export const body = defineBodyStep((value) => {
  // To a string, fetch would give a Content-Type.
  if (typeof value === 'string') return new Blob([value])
  if (/.Array|URLSearchParams|Buffer|Data|Blob|File/.test(getTag(value))) return value
  throw invalidOption('body', `cannot be a ${getTag(value)}`)
})
