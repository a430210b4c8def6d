import type { ConnectionTiming } from '@hoplet/message'
import {
  type Awaitable,
  abortError,
  captureCallerStack,
  createTransportResult,
  HopletError,
  type HttpResponse,
  invalidOption,
  networkError,
  type RequestContext,
  type RequestOptions,
  type ResponseContext,
  type Transport,
} from '@hoplet/message'
import { requestStep, type StepProperties } from '@hoplet/step'
import { checkCalled } from '@hoplet/step/internal'
import { type ConvertedResponse, convertResult } from '@hoplet/wrapper'
import { checkRequest } from './check-request'
import { waitForPendingIo } from './pending-io'
import { releaseFailedBody } from './release'

/** The properties that a transport declares. */
export interface TransportProperties extends Pick<StepProperties, 'hasWebStreams'> {
  /**
   * Whether it connects directly to the request's `hostname`, and resolves it with `lookup`. `settings` is the factory's
   * first argument.
   */
  isDirect?(options: RequestOptions, settings?: unknown): boolean
}

/**
 * Creates the factory of a transport. `send` receives a valid HTTP request, and resolves the response
 * at its headers. If it throws, the request's body is closed, and the error becomes a `HopletError`
 * with the same code. It must implement `options.signal` and `options.timeout` itself.
 *
 * @example
 * const canned = transport('canned', {}, (res: HttpResponse) => () => res)
 */
export function transport<Settings extends unknown[], Res extends HttpResponse | Response>(
  name: string,
  { isDirect, ...declared }: TransportProperties,
  factory: (...settings: Settings) => (context: RequestContext) => Awaitable<Res>,
): ((...settings: Settings) => Transport<Res extends Response ? ConvertedResponse : Res>) & {
  place: 'transport'
  reads: readonly []
} {
  const properties = { ...declared, place: 'transport', reads: [], isAlwaysOn: true } as const
  return requestStep(name, properties, (...settings: unknown[]) => {
    checkCalled(name, settings[0])
    const send = factory(...(settings as Settings))
    return async (context: RequestContext) => {
      const { options, body } = context
      try {
        // Only the `auth` step interprets an object.
        if (typeof options.auth === 'object') options.auth = undefined
        const pendingIo = waitForPendingIo(context)
        if (pendingIo) await pendingIo
        checkRequest(options)
        options.checkRoute?.(options, Boolean(isDirect?.(options, settings[0])))
        const start = options.timing ? performance.now() : 0
        const { res } = convertResult({ res: await send(context) }, context) as ResponseContext
        if (options.timing) recordFirstByteTime(options.timing, start)
        // An opaque response in a browser has the status 0.
        if (res?.statusCode == null || !res[Symbol.asyncIterator])
          throw invalidOption(name, 'must return an async iterable with `statusCode`', options)
        return createTransportResult(context, res)
      } catch (error) {
        releaseFailedBody(body, error)
        const isAbort = options.signal?.aborted && !(error instanceof HopletError)
        throw captureCallerStack(
          isAbort
            ? abortError(options.signal as AbortSignal, options)
            : networkError(error, options),
        )
      }
    }
  }) as never
}

/** Sets `timing.firstByte` to the time since `start`, without the time spent connecting. */
function recordFirstByteTime(timing: ConnectionTiming, start: number): void {
  const { dns = 0, connect = 0, tls = 0 } = timing
  timing.firstByte = performance.now() - start - dns - connect - tls
}
