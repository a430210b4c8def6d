// Custom `util.inspect` output for errors and results.

import type { HttpResponse, ResponseContext } from './context'
import type { RequestOptions } from './options'
import { summarizeRequest, summarizeResponse } from './summaries'

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** The causes of these errors may quote the body, or an option's value. */
const QUOTING_CODES = ['ERR_DECODE', 'ERR_INVALID_OPTION']

/** Keeps Node from printing all of an error's cause, which can hold a certificate or the bytes of a response. */
export function printWithoutSecrets({ prototype }: { prototype: Error }): void {
  Object.defineProperty(prototype, INSPECT, {
    writable: true,
    configurable: true,
    value(
      this: Error & { code: string },
      _: number,
      style: object,
      inspect: (value: object, style: object) => string,
    ) {
      const { cause, code } = this
      const printed = cause instanceof Error && {
        cause: QUOTING_CODES.includes(code) ? cause.name : `${cause}`,
      }
      return `${this.stack} ${inspect({ ...this, ...printed }, style)}`
    },
  })
}

/** Makes Node print a result as its `toJSON` does. */
export const createResultPrototype = (prototype: { toJSON(): object }): object =>
  Object.assign(prototype, { [INSPECT]: prototype.toJSON })

function inspectRequest(this: RequestOptions) {
  return summarizeRequest(this)
}

function inspectResponse(this: HttpResponse) {
  return summarizeResponse(this)
}

/** Makes Node print a result's `options` and `res` as summaries, also after the result is spread or destructured. */
export function setInspectMethods({ options, res }: ResponseContext): void {
  ;(options as { [INSPECT]?: unknown })[INSPECT] = inspectRequest
  ;(res as { [INSPECT]?: unknown })[INSPECT] = inspectResponse
}
