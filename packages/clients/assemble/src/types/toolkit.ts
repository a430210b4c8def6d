import type { Readable } from 'node:stream'
import type { Compose } from '@hoplet/compose'
import type { DefaultsOptions, defaults } from '@hoplet/defaults'
import type { HttpResponse, RequestContext } from '@hoplet/message'
import type { PLACES, Place } from '@hoplet/step'
import type { ConvertedResponse } from '@hoplet/wrapper'
import type { Clients } from './clients'
import type { OptionDocs } from './option-docs'
import type { BaseResult } from './results'

/** Factories by name, in the three tables. */
export interface StepTables {
  Request: unknown
  Response: unknown
  Wrapper: unknown
}

type EmptyTable = Record<never, never>
type SettingsOf<Factory> = Factory extends (...settings: infer Settings) => unknown
  ? Settings
  : never
/** Any function extends `object`, which avoids a costly comparison of generic signatures. */
type ReturnOf<Callable> = Callable extends object | ((...settings: never[]) => infer Result)
  ? Result
  : never
type Field<Source, Name> = NonNullable<Source>[Name & keyof NonNullable<Source>]

type FirstOption<Name, Factory> = Factory extends { reads: readonly [] }
  ? never
  : Factory extends { reads: readonly [infer First extends string, ...unknown[]] }
    ? First
    : Name
type ExtraOptions<Factory> = Factory extends {
  reads: readonly [unknown, ...infer Rest extends string[]]
}
  ? Rest[number]
  : Factory extends { settings: readonly (infer Name extends string)[] }
    ? Name
    : never

/**
 * The options that the steps of a table take: each factory's first argument, and its other `reads`.
 */
export type OptionsOf<Steps> = {
  [Name in keyof Steps as FirstOption<Name, Steps[Name]>]?: Steps[Name] extends {
    place: 'redirect'
  }
    ? Field<SettingsOf<Steps[Name]>[0], 'redirect'>
    : (SettingsOf<Steps[Name]> extends [] ? true : SettingsOf<Steps[Name]>[0]) | false | null
} & {
  [Name in keyof Steps as ExtraOptions<Steps[Name]>]?: Field<
    SettingsOf<Steps[Name]>[1],
    ExtraOptions<Steps[Name]>
  >
}

/** `Awaited`, with a fast path for a promise, whose `then` is costly to instantiate. */
type Resolved<Value> = Value extends Promise<infer Inner> ? Inner : Awaited<Value>

/** What a factory's step resolves, or for a wrapper the step that it returns. */
type ResultOf<Factory> = Resolved<
  ReturnOf<ReturnOf<Factory>> extends infer Result
    ? Result extends (input: never) => unknown
      ? ReturnOf<Result>
      : Result
    : never
>
type StandardField = keyof BaseResult | 'body' | 'raw'
type NewFields<Result> = 0 extends 1 & Result
  ? never
  : Result extends object
    ? keyof Result extends StandardField
      ? never
      : Omit<Result, StandardField>
    : never
type FieldConsumers<Steps> = {
  [Name in keyof Steps]: NewFields<ResultOf<Steps[Name]>> extends infer Fields
    ? Fields extends object
      ? (fields: Steps[Name] extends { isAlwaysOn: true } ? Fields : Partial<Fields>) => void
      : never
    : never
}[keyof Steps]

/** The fields that the steps add to a result. They are optional, unless their step is always on. */
export type FieldsOf<Steps extends StepTables> = [
  | FieldConsumers<Steps['Request']>
  | FieldConsumers<Steps['Response']>
  | FieldConsumers<Steps['Wrapper']>,
] extends [(fields: infer Fields) => void]
  ? Fields
  : unknown

type Transports<Request> = {
  [Name in keyof Request]: Name extends 'send'
    ? Request[Name]
    : Extract<Request[Name], { place: 'transport' }>
}[keyof Request]

/** A standard Response becomes a Readable on Node, unless the `Inherited` transport is fetch. */
type Converted<Inherited> = [typeof globalThis, Inherited] extends [
  { Buffer: unknown },
  { pipe: unknown } | undefined,
]
  ? HttpResponse & Readable
  : HttpResponse

type ResponseIn<Result, Inherited> = Result extends Response | { res: Response | ConvertedResponse }
  ? Converted<Inherited>
  : Result extends { res: infer Res }
    ? Res
    : Inherited extends undefined
      ? HttpResponse
      : Inherited

/** The response type of the transport in `Request`, or `Inherited` if it has none. */
export type TransportResponse<Request, Inherited = undefined> = ResponseIn<
  [Transports<Request>] extends [never] ? undefined : ResultOf<Transports<Request>>,
  Inherited
>

/**
 * A factory of steps that take `Input` or a subtype. A factory that declares its place is not
 * checked.
 */
export type Mountable<Input, Output = unknown> =
  | ((...settings: never[]) => { step(input: Input): Output }['step'])
  | { place: string }
  | { around: string }

/**
 * A factory of response steps. The body type depends on the other steps, so any function is
 * accepted.
 */
export type MountableResponseStep = Mountable<CallResult> | { name: string; length: number }

/** A factory that can replace `Factory`. */
type Replacement<Factory> = Factory extends (
  ...settings: infer Settings
) => (input: infer Input) => unknown
  ? ((...settings: Settings) => { step(input: Input): unknown }['step']) | { place: string }
  : never

/** For each table, the properties of a factory that belongs in another. */
type Misplaced = {
  [Kind in keyof StepTables]:
    | { place: Exclude<Place, (typeof PLACES)[Kind][number]> }
    | (Kind extends 'Wrapper' ? never : { around: string })
}

/** An error message for each factory in `Factories` that belongs in another table than `Kind`. */
export type MountedIn<Kind extends keyof StepTables, Factories> = NoInfer<{
  [Name in keyof Factories as Factories[Name] extends Misplaced[Kind]
    ? Name
    : never]: `does not belong in ${Kind}`
}>

type Table<Kind extends keyof StepTables, Factories, Mounted, Fallback> = Factories &
  MountedIn<Kind, Factories> & {
    [Name in keyof Factories]: Name extends keyof Mounted ? Replacement<Mounted[Name]> : Fallback
  }

type CallResult = BaseResult & { body: unknown }
type Extension<Steps extends StepTables, Request, Response, Wrapper> = {
  Request?: Table<'Request', Request, Steps['Request'], Mountable<RequestContext>>
  Response?: Table<'Response', Response, Steps['Response'], MountableResponseStep>
  Wrapper?: Table<
    'Wrapper',
    Wrapper,
    EmptyTable,
    Mountable<
      (options: DefaultsOptions) => Promise<CallResult>,
      (options: DefaultsOptions) => unknown
    >
  >
}

type StepOptions<Steps extends StepTables> = OptionsOf<
  Omit<Steps['Request'], 'defaults' | 'send'>
> &
  OptionsOf<Steps['Response']> &
  OptionsOf<Steps['Wrapper']>

/**
 * `keyof`. The compiler caches a conditional type's result, but would recompute a bare `keyof` for
 * each option.
 */
type NamesOf<Options> = Options extends unknown ? keyof Options : never

type ValueIn<Options, Name> = Name extends NamesOf<Options> ? Options[Name] : unknown
type ValueOf<Name, Common, Own> = ValueIn<Common, Name> & ValueIn<Own, Name>

/**
 * The options' names and comments. It omits the steps' types, which are evaluated only for options
 * in use.
 */
type DocumentedOptions<Common, Names extends PropertyKey> = Common &
  Record<Names, unknown> &
  OptionDocs<Names>

/**
 * The common options and those of `Steps`. Each accepts `undefined`, and has its doc comment. One
 * mapped type has a short name in an editor, and the compiler does not rebuild it for each call.
 */
export type CombinedOptions<Common, Steps extends StepTables> = {
  [Name in keyof DocumentedOptions<Common, NamesOf<StepOptions<Steps>>>]?:
    | ValueOf<Name, Common, StepOptions<Steps>>
    | undefined
}

/** Node's own `auth` is text, and needs no step. */
type WithTextAuth = DefaultsOptions & { auth?: string | false | null }

/** The options of an assembled toolkit. */
export type AssembledOptions<Steps extends StepTables> = CombinedOptions<
  'auth' extends keyof Steps['Request'] ? DefaultsOptions : WithTextAuth,
  Steps
>

/** `compose`, with `Steps` and the clients built from them as properties. */
export interface Assembled<Steps extends StepTables, Res>
  extends Compose,
    Clients<AssembledOptions<Steps>, Res, keyof Steps['Response'], FieldsOf<Steps>> {
  /** The request steps. Assigning one replaces it for this toolkit and its children. */
  Request: Steps['Request']
  /** The response steps. Assigning one replaces it for this toolkit and its children. */
  Response: Steps['Response']
  /** The wrappers. Assigning one replaces it for this toolkit and its children. */
  Wrapper: Steps['Wrapper']
  /** Makes a new toolkit. A known name replaces that step, and a new one adds a step and its option. */
  extend<Request = EmptyTable, Response = EmptyTable, Wrapper = EmptyTable>(
    extension: Extension<Steps, Request, Response, Wrapper>,
  ): Assembled<
    {
      Request: Steps['Request'] & Omit<Request, keyof Steps['Request']>
      Response: Steps['Response'] & Omit<Response, keyof Steps['Response']>
      Wrapper: Steps['Wrapper'] & Omit<Wrapper, keyof Steps['Wrapper']>
    },
    TransportResponse<Request, Res>
  >
}

/** The type of `assemble`. */
export type Assemble = <Request = EmptyTable, Response = EmptyTable, Wrapper = EmptyTable>(
  steps: Extension<StepTables, Request, Response, Wrapper>,
) => Assembled<
  { Request: Request & { defaults: typeof defaults }; Response: Response; Wrapper: Wrapper },
  TransportResponse<Request>
>
