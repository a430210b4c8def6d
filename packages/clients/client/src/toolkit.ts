import type {
  BaseResult,
  Clients,
  CombinedOptions,
  FieldsOf,
  Mountable,
  MountableResponseStep,
  MountedIn,
  StepTables,
  TransportResponse,
} from '@hoplet/assemble'
import type { Compose } from '@hoplet/compose'
import type { HttpResponse, RequestContext } from '@hoplet/message'
import type { ClientOptions } from './options'
import type {
  RequestOverrides,
  RequestSteps,
  ResponseOverrides,
  ResponseSteps,
  WrapperOverrides,
  Wrappers,
} from './step-types'

/**
 * The required type of each of `Steps`: an override for a known name, and `Otherwise` for a new
 * one.
 */
type Table<Kind extends keyof StepTables, Steps, Overrides, Otherwise> = Steps &
  MountedIn<Kind, Steps> & {
    [Name in keyof Steps]: Name extends keyof Overrides ? Overrides[Name] : Otherwise
  }

/** A toolkit's options: the common ones, and those of its additional steps. */
export type ToolkitOptions<Extra extends StepTables> = CombinedOptions<ClientOptions, Extra>

type EmptyObject = Record<never, never>
type CallResult = BaseResult & { body: unknown }

/** These take a context, so they do not match the type of a call wrapper. */
type TransportWrappers = Record<
  'cache' | 'logs' | 'progress',
  (setting: never, scope: object) => unknown
>

/**
 * `compose`, with the steps and the clients assembled from them. `Options` lets an entry set the
 * type name that an editor shows for its options.
 */
export interface Toolkit<
  Res = HttpResponse,
  Extra extends StepTables = StepTables,
  Options = ToolkitOptions<Extra>,
> extends Compose,
    Clients<Options, Res, string, FieldsOf<Extra>> {
  /** The request steps. Assigning one replaces it for this toolkit and its children. */
  Request: RequestSteps<Res> & Extra['Request']
  /** The response steps. Assigning one replaces it for this toolkit and its children. */
  Response: ResponseSteps & Extra['Response']
  /** The wrappers. Assigning one replaces it for this toolkit and its children. */
  Wrapper: Wrappers & Extra['Wrapper']
  /**
   * Creates a toolkit, and leaves its parent unchanged. A known name replaces that step. A new name
   * adds a step, and an option of that name that enables it.
   */
  extend: <Request = EmptyObject, Response = EmptyObject, Wrapper = EmptyObject>(extension: {
    Request?: Table<'Request', Request, RequestOverrides, Mountable<RequestContext>>
    Response?: Table<'Response', Response, ResponseOverrides, MountableResponseStep>
    Wrapper?: Table<
      'Wrapper',
      Wrapper,
      WrapperOverrides & TransportWrappers,
      Mountable<
        (options: ClientOptions) => Promise<CallResult>,
        (options: ClientOptions) => unknown
      >
    >
  }) => Toolkit<
    TransportResponse<Request, Res>,
    {
      Request: Extra['Request'] & Omit<Request, keyof RequestOverrides>
      Response: Extra['Response'] & Omit<Response, keyof ResponseOverrides>
      Wrapper: Extra['Wrapper'] & Omit<Wrapper, keyof WrapperOverrides>
    }
  >
}
