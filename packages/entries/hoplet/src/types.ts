// Every interface reachable from hoplet's exported values, since a user's declaration file must be
// able to name it.
export type {
  Assembled,
  AssembledOptions,
  BaseResult,
  BufferResult,
  CallContext,
  ClientResult,
  Clients,
  Instance as BaseInstance,
  OptionsAt,
  ParamsFor,
  RequestMiddleware,
  Shorthand,
  StepTables,
  StreamResult,
  UrlOr,
  Verb,
} from '@hoplet/assemble'
export type { AuthFactory, BearerFunction } from '@hoplet/auth'
export type { BatchSettings, Loader, LoaderSettings, PageSettings } from '@hoplet/batch'
export type { BufferSettings } from '@hoplet/buffer'
export type { Cache, CacheControls, CacheStore, Seed } from '@hoplet/cache'
export type {
  ClientOptions as CommonOptions,
  RequestOverrides,
  RequestSteps,
  ResponseOverrides,
  ResponseSteps,
  Toolkit,
  ToolkitOptions,
  WrapperOverrides,
  Wrappers,
} from '@hoplet/client'
export type { Compose } from '@hoplet/compose'
export type { CookieJarLike } from '@hoplet/cookie'
export type { DefaultsOptions } from '@hoplet/defaults'
export type { DigestCredentials } from '@hoplet/digest'
export type { EventSettings, FeedSettings, ServerEvent } from '@hoplet/events'
export type { GzipSettings } from '@hoplet/gzip'
export type { Layer, LayerEvents, LayerRequest, LayerResult, LayerSettings } from '@hoplet/layers'
export type { LimitSettings, Rate, RateLimiter } from '@hoplet/limit'
export type { Exchange } from '@hoplet/logs'
export type {
  Bytes,
  ClassicStream,
  ConnectionOptions,
  ConnectionTiming,
  ErrorCode,
  ErrorDetails,
  FetchOptions,
  Http2Options,
  HttpResponse,
  PairsSettings,
  Payload,
  RequestContext,
  RequestOptions,
  ResponseContext,
  ResponseHeaders,
  TlsOptions,
  ValidationIssue,
  With,
} from '@hoplet/message'
export type { DescribedField, RelatedPart } from '@hoplet/multipart'
export type { OAuthSettings } from '@hoplet/oauth'
export type { OAuth2Settings, OAuth2Token } from '@hoplet/oauth2'
export type { ParseSettings } from '@hoplet/parse'
export type { Progress, ProgressSettings } from '@hoplet/progress'
export type { RedirectInput } from '@hoplet/redirect'
export type { ReauthSettings } from '@hoplet/retry'
export type { SchemaIssue } from '@hoplet/rules'
export type { StatusError, StatusSettings } from '@hoplet/status'
export type { After, AfterDefaults, AfterTransport, Between } from '@hoplet/step'
export type { SlashesSettings, UrlSettings } from '@hoplet/url'
export type { Extras } from './toolkit'
