import { fetch } from '@hoplet/fetch'
import { type RequestContext, type Transport, withFields } from '@hoplet/message'
import { responseWith } from '@hoplet/wrapper'

/** Copies the properties of the step or factory `source` to `target`. */
const copyProperties = <Source extends object>(target: object, source: Source) =>
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(source)) as Source

/** Sends a request through `options.fetch`, and resolves the response as a Readable. */
async function sendThroughFetch(context: RequestContext) {
  const result = await fetch()(context)
  return withFields(result, { res: responseWith(result.res, result.res) })
}

/** A Node transport that delegates requests with the option `fetch` to @hoplet/fetch. */
export const withFetchOption = <Res>(createTransport: (...settings: never[]) => Transport<Res>) =>
  copyProperties((...settings: never[]) => {
    const send = createTransport(...settings)
    return copyProperties(
      (context: RequestContext) =>
        context?.options?.fetch ? sendThroughFetch(context) : send(context),
      send,
    )
  }, createTransport)
