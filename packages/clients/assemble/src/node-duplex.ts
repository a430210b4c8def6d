import { Duplex, PassThrough } from 'node:stream'
import { joinSignals } from '@hoplet/message'
import { warn } from '@hoplet/payload'
import type { StreamCallResult } from './clients'

/** A request as a stream: writes are the request body, and reads are the response body. */
export type DuplexRequest<Result> = Duplex & {
  /** What `stream` would resolve. */
  response: Promise<Result>
}

/**
 * Starts a request whose body is the data written to the stream. Destroying the stream aborts it.
 */
export function createNodeDuplex(
  stream: (options: object) => Promise<StreamCallResult>,
  options: { signal?: AbortSignal | null },
): DuplexRequest<StreamCallResult> {
  const upload = new PassThrough()
  const controller = new AbortController()
  const response = stream({
    ...options,
    body: upload,
    signal: joinSignals(controller.signal, options.signal),
  })
  const chunks = response.then(({ body }) => body[Symbol.asyncIterator]())
  let isAwaited = false
  let onWritten: (() => void) | undefined
  const resumeWriter = () => {
    const done = onWritten
    onWritten = undefined
    done?.()
  }
  // A server may respond without reading the whole body. The rest is discarded so that the writer
  // can finish.
  upload.on('drain', resumeWriter).on('close', resumeWriter)
  const duplex = new Duplex({
    write(chunk, _encoding, done) {
      // One chunk is discarded per event loop turn, or an endless writer would starve the response.
      if (upload.destroyed) setImmediate(done)
      else if (upload.write(chunk)) done()
      else onWritten = done
    },
    final(done) {
      upload.end()
      done()
    },
    read() {
      chunks
        .then((iterator) => iterator.next())
        .then(
          ({ value }) => this.push(value ?? null),
          (error) => this.destroy(error),
        )
    },
    destroy(error, done) {
      controller.abort(error ?? undefined)
      // `pipeline` removes its listeners once it has resolved, and the response may fail later.
      const hasErrorListener = this.listenerCount('error') > 0
      if (error && !hasErrorListener && !isAwaited)
        warn(
          `A duplex request failed without an error listener: ${error.message}. Await its \`response\``,
          'HOPLET_UNHEARD_ERROR',
        )
      done(hasErrorListener ? error : null)
    },
  })
  chunks.catch((error) => duplex.destroy(error))
  const getResponse = () => {
    isAwaited = true
    return response
  }
  return Object.defineProperty(duplex, 'response', {
    get: getResponse,
    enumerable: true,
    configurable: true,
  }) as DuplexRequest<StreamCallResult>
}
