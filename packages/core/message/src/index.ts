export {
  type AnyBytes,
  type Awaitable,
  type BodySource,
  type Bytes,
  type ClassicStream,
  discard,
  observeBody,
  type Payload,
  sourceOf,
} from '@hoplet/payload'
export { abortable, abortError, joinSignals, onAbort, startTimer } from './abort'
export {
  type AsyncRequestStep,
  andThen,
  type BodyStep,
  createTransportResult,
  type HttpResponse,
  isContext,
  type Optional,
  type RequestContext,
  type RequestStep,
  type ResponseContext,
  type ResponseHeaders,
  type Transport,
  type With,
  type Wrapper,
  withFields,
} from './context'
export {
  type ErrorCode,
  type ErrorDetails,
  HopletError,
  type TimeoutPhase,
  type ValidationIssue,
} from './error'
export {
  callbackError,
  captureCallerStack,
  checkAmount,
  getErrorCode,
  getErrorMessage,
  invalidOption,
  isCallbackError,
  networkError,
  statusError,
  unsupportedOption,
} from './failures'
export type { FetchOptions } from './fetch-options'
export {
  basicAuthorization,
  defaultHeader,
  deleteHeader,
  getHeader,
  mergeHeaders,
  setHeader,
} from './headers'
export { parseHttpDate } from './http-date'
export { FORM_TYPE, isJsonType, mediaTypeOf } from './media-type'
export {
  type CacheMode,
  type CacheStatus,
  type ConnectionOptions,
  type ConnectionTiming,
  type HeadersInput,
  type HeaderValue,
  type Http2Options,
  isIdempotent,
  type Meta,
  type Pairs,
  type PairsSettings,
  type RequestHeaders,
  type RequestOptions,
  type TlsOptions,
} from './options'
export { originOf, urlOf } from './origin'
export { maskPathSecrets } from './summaries'
export { addBrackets, getHost, getPort, removeBrackets, splitQuery } from './target'
