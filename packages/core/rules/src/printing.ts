// How a URL and a result are printed, without secrets.

import type { ResponseContext } from '@hoplet/message'
import {
  createResultPrototype,
  type PrintedResult,
  setInspectMethods,
  summarizeRequest,
  summarizeResponse,
} from '@hoplet/message/internal'
import type { WithRawJson } from './json'

const RESULT_PROTOTYPE = /* @__PURE__ */ createResultPrototype({
  toJSON(this: PrintedResult) {
    const { options, res, raw: _raw, ...fields } = this
    const request = summarizeRequest(options, fields.url)
    // A streamed body references the request.
    if (Symbol.asyncIterator in Object(fields.body)) fields.body = '[stream]'
    return { ...fields, url: request.url, options: request, res: summarizeResponse(res) }
  },
})

/** A copy of a call's result that `console.log` and `JSON.stringify` print without headers, query and `raw`. */
export function makePrintable<Result extends ResponseContext>(result: Result): Result {
  if (!result?.options || !result.res) return result
  setInspectMethods(result)
  if (Object.getPrototypeOf(result) === RESULT_PROTOTYPE) return result
  return Object.assign(Object.create(RESULT_PROTOTYPE), result)
}

/** A copy of parsed JSON in which each BigInt is an integer literal for `JSON.stringify`. */
function replaceBigInts(value: unknown): unknown {
  if (typeof value === 'bigint') return (JSON as WithRawJson).rawJSON(`${value}`)
  if (Array.isArray(value)) return value.map(replaceBigInts)
  if (!value || ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replaceBigInts(item)]))
}

const SERIALIZABLE_PROTOTYPE = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ Object.create(RESULT_PROTOTYPE),
  {
    toJSON(this: PrintedResult) {
      return replaceBigInts((RESULT_PROTOTYPE as { toJSON(): object }).toJSON.call(this))
    },
  },
)

/** `makePrintable` for the full clients: `JSON.stringify` also accepts a BigInt in the body. */
export function makeSerializable<Result extends ResponseContext>(result: Result): Result {
  if (!result?.options || !result.res) return result
  setInspectMethods(result)
  if (Object.getPrototypeOf(result) === SERIALIZABLE_PROTOTYPE) return result
  return Object.assign(Object.create(SERIALIZABLE_PROTOTYPE), result)
}
