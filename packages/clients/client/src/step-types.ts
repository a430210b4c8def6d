import type { auth } from '@hoplet/auth'
import type { body } from '@hoplet/body'
import type { buffer } from '@hoplet/buffer'
import type { compress } from '@hoplet/compress'
import type { deadline } from '@hoplet/deadline'
import type { defaults } from '@hoplet/defaults'
import type { form } from '@hoplet/form'
import type { gzip, gzipStream } from '@hoplet/gzip'
import type { json } from '@hoplet/json'
import type { length } from '@hoplet/length'
import type { limit } from '@hoplet/limit'
import type {
  Awaitable,
  Bytes,
  HttpResponse,
  RequestContext,
  ResponseContext,
  Transport,
} from '@hoplet/message'
import type { multipart } from '@hoplet/multipart'
import type { parse, pick } from '@hoplet/parse'
import type { proxy } from '@hoplet/proxy'
import type { qs } from '@hoplet/qs'
import type { redirect } from '@hoplet/redirect'
import type { reauth, retry } from '@hoplet/retry'
import type { status } from '@hoplet/status'
import type { string } from '@hoplet/string'
import type { slashes, url } from '@hoplet/url'
import type { validate } from '@hoplet/validate'
import type { ClientOptions } from './options'

type OptionValue<Name extends keyof ClientOptions> = Exclude<
  ClientOptions[Name],
  null | undefined | false
>
type StepFactory<Settings extends unknown[], Input, Output = Input> = (
  ...settings: Settings
) => (context: Input) => Awaitable<Output>
type OptionStepFactory<Name extends keyof ClientOptions> = StepFactory<
  [OptionValue<Name>],
  RequestContext
>
type WithBody<Body> = ResponseContext & { body: Body }

/** The type of an override for each request step. */
export interface RequestOverrides {
  defaults: (options: ClientOptions) => () => Awaitable<RequestContext>
  url: StepFactory<[ClientOptions['url'], Pick<ClientOptions, 'baseUrl'>], RequestContext>
  slashes: OptionStepFactory<'slashes'>
  qs: OptionStepFactory<'qs'>
  proxy: OptionStepFactory<'proxy'>
  json: OptionStepFactory<'json'>
  form: OptionStepFactory<'form'>
  multipart: OptionStepFactory<'multipart'>
  body: OptionStepFactory<'body'>
  compress: OptionStepFactory<'compress'>
  auth: OptionStepFactory<'auth'>
  length: StepFactory<[], RequestContext>
  send: StepFactory<[], RequestContext, ResponseContext<HttpResponse | Response> | Response>
}

/** The type of an override for each response step. */
export interface ResponseOverrides {
  redirect: StepFactory<
    [ClientOptions, (hop: ClientOptions) => Promise<ResponseContext>],
    ResponseContext
  >
  buffer: StepFactory<[], ResponseContext, WithBody<Uint8Array>>
  gzip: StepFactory<[], WithBody<Bytes>, WithBody<Uint8Array>>
  gzipStream: StepFactory<[], ResponseContext, WithBody<AsyncIterable<Uint8Array>>>
  string: StepFactory<[ClientOptions['encoding']], WithBody<Bytes>, WithBody<string>>
  parse: StepFactory<[ClientOptions['parse']], WithBody<string>, WithBody<unknown>>
  status: StepFactory<[ClientOptions['status']], WithBody<unknown>>
  pick: StepFactory<[string], WithBody<unknown>>
  validate: StepFactory<[OptionValue<'validate'>], WithBody<unknown>>
}

type WrapperFactory<Name extends keyof ClientOptions, Input> = (
  setting: OptionValue<Name>,
  scope: object,
) => (
  next: (input: Input) => Promise<ResponseContext>,
) => (input: Input) => Awaitable<ResponseContext>

/** The type of an override for each wrapper. */
export interface WrapperOverrides {
  deadline: WrapperFactory<'deadline', ClientOptions>
  reauth: WrapperFactory<'reauth', ClientOptions>
  retry: WrapperFactory<'retry', ClientOptions>
  limit: WrapperFactory<'limit', RequestContext>
}

// Each getter has the step's exact type, for `compose`, and each setter takes any compatible
// override.

/** A toolkit's request steps. Assigning one replaces it for the toolkit and its children. */
export interface RequestSteps<Res = HttpResponse> {
  get defaults(): typeof defaults
  set defaults(step: RequestOverrides['defaults'])
  get url(): typeof url
  set url(step: RequestOverrides['url'])
  get slashes(): typeof slashes
  set slashes(step: RequestOverrides['slashes'])
  get qs(): typeof qs
  set qs(step: RequestOverrides['qs'])
  get proxy(): typeof proxy
  set proxy(step: RequestOverrides['proxy'])
  get json(): typeof json
  set json(step: RequestOverrides['json'])
  get form(): typeof form
  set form(step: RequestOverrides['form'])
  get multipart(): typeof multipart
  set multipart(step: RequestOverrides['multipart'])
  get body(): typeof body
  set body(step: RequestOverrides['body'])
  get compress(): typeof compress
  set compress(step: RequestOverrides['compress'])
  get auth(): typeof auth
  set auth(step: RequestOverrides['auth'])
  get length(): typeof length
  set length(step: RequestOverrides['length'])
  get send(): () => Transport<Res>
  set send(step: RequestOverrides['send'])
}

/** A toolkit's response steps. Assigning one replaces it for the toolkit and its children. */
export interface ResponseSteps {
  get redirect(): typeof redirect
  set redirect(step: ResponseOverrides['redirect'])
  get buffer(): typeof buffer
  set buffer(step: ResponseOverrides['buffer'])
  get gzip(): typeof gzip
  set gzip(step: ResponseOverrides['gzip'])
  get gzipStream(): typeof gzipStream
  set gzipStream(step: ResponseOverrides['gzipStream'])
  get string(): typeof string
  set string(step: ResponseOverrides['string'])
  get parse(): typeof parse
  set parse(step: ResponseOverrides['parse'])
  get status(): typeof status
  set status(step: ResponseOverrides['status'])
  get pick(): typeof pick
  set pick(step: ResponseOverrides['pick'])
  get validate(): typeof validate
  set validate(step: ResponseOverrides['validate'])
}

/** A toolkit's wrappers. Assigning one replaces it for the toolkit and its children. */
export interface Wrappers {
  get deadline(): typeof deadline
  set deadline(wrapper: WrapperOverrides['deadline'])
  get reauth(): typeof reauth
  set reauth(wrapper: WrapperOverrides['reauth'])
  get retry(): typeof retry
  set retry(wrapper: WrapperOverrides['retry'])
  get limit(): typeof limit
  set limit(wrapper: WrapperOverrides['limit'])
}
