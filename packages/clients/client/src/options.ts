import type { OptionDocs } from '@hoplet/assemble'
import type { AuthOption } from '@hoplet/auth'
import type { BodyInput } from '@hoplet/body'
import type { Coding } from '@hoplet/compress'
import type { DefaultsOptions } from '@hoplet/defaults'
import type { LimitSettings } from '@hoplet/limit'
import type { Optional, Pairs, PairsSettings } from '@hoplet/message'
import type { MultipartInput } from '@hoplet/multipart'
import type { ParseSettings } from '@hoplet/parse'
import type { ProxyAddress } from '@hoplet/proxy'
import type { RedirectOption } from '@hoplet/redirect'
import type { ReauthOption, RetryOption } from '@hoplet/retry'
import type { Validator } from '@hoplet/rules'
import type { StatusOption } from '@hoplet/status'
import type { Address, SlashesSettings } from '@hoplet/url'

type StepOptions<Body> = {
  url: Address
  baseUrl: Address
  slashes: SlashesSettings | false
  qs: Pairs
  form: Pairs
  stringify: PairsSettings['stringify']
  json: unknown
  body: BodyInput
  multipart: MultipartInput
  compress: Coding | false
  proxy: ProxyAddress | false
  decompress: boolean
  encoding: string
  binary: boolean
  redirect: RedirectOption
  status: StatusOption
  parse: ParseSettings
  pick: string | readonly (string | number)[] | false
  validate: Validator<Body> | false
  deadline: number
  retry: RetryOption
  reauth: ReauthOption<ClientOptions> | false
  limit: LimitSettings | false
}

/** The options of a preassembled client. `null` and `undefined` mean absent. */
export interface ClientOptions<Body = unknown>
  extends DefaultsOptions,
    Optional<StepOptions<Body> & OptionDocs<keyof StepOptions<Body>>> {
  /**
   * `{ user, pass }` or `'user:pass'` for Basic, and `{ bearer }` for a token or a function that
   * returns one. It is not sent to other origins.
   *
   * A `bearer` function is called for each request to the origin, with a signal that aborts with
   * the call. What it throws is passed on, and not retried. The cache treats each token as another
   * user.
   */
  auth?: AuthOption | false | null | undefined
}
