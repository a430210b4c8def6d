import { joinSignals } from '@hoplet/message'
import type { StreamCallResult } from './clients'

/** Starts a request as a pair for `pipeThrough`. Cancelling the readable side aborts it. */
export function createWebDuplex(
  stream: (options: object) => Promise<StreamCallResult>,
  options: { signal?: AbortSignal | null },
) {
  const { readable: body, writable } = new TransformStream()
  const controller = new AbortController()
  const response = stream({
    ...options,
    body,
    signal: joinSignals(controller.signal, options.signal),
  })
  const chunks = response.then(({ body }) => body[Symbol.asyncIterator]())
  const readable = new ReadableStream({
    async pull(streamController) {
      const { done, value } = await (await chunks).next()
      if (done) streamController.close()
      else streamController.enqueue(value)
    },
    cancel: (reason) => controller.abort(reason),
  })
  return { readable, writable, response }
}
