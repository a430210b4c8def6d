export { optionsFromArguments } from '@hoplet/rules'
export { assemble } from './assemble'
export { callClient, type WholeResult } from './call-client'
export { checkDefaults, getFixedKey } from './check-options'
export {
  type AnyClient,
  asClient,
  type ClientParts,
  type OptionsFor,
  partsOf,
  type StreamCallResult,
  withWholeResult,
} from './clients'
export type { RunningCall } from './lifetime'
export type { DuplexRequest } from './node-duplex'
export { optionsFromRequest, readRequestBody } from './standard-request'
export type {
  BodyStream,
  CallContext,
  Clients,
  DuplexOf,
  Instance,
  OptionsAt,
  ParamsFor,
  RequestMiddleware,
  Shorthand,
  UrlOr,
  Verb,
} from './types/clients'
export type { OptionDocs } from './types/option-docs'
export type {
  BaseResult,
  BufferResult,
  ClientResult,
  Disposer,
  StreamResult,
} from './types/results'
export type {
  Assembled,
  AssembledOptions,
  CombinedOptions,
  FieldsOf,
  Mountable,
  MountableResponseStep,
  MountedIn,
  OptionsOf,
  StepTables,
  TransportResponse,
} from './types/toolkit'
