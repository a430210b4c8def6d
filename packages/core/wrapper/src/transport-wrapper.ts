import {
  type Awaitable,
  type HttpResponse,
  invalidOption,
  isContext,
  type RequestContext,
  type ResponseContext,
} from '@hoplet/message'
import { type WrapperForResult, type WrapperProperties, wrapper } from './wrapper'

/** `wrapper`, for one that goes around the transport: it gets the finished request and the unread response. */
export const transportWrapper = <
  const Properties extends WrapperProperties,
  Settings extends unknown[],
  Result extends ResponseContext<HttpResponse | Response> | Response,
>(
  name: string,
  properties: Properties,
  factory: (
    ...settings: Settings
  ) => (
    next: (context: RequestContext) => Promise<ResponseContext>,
    context: RequestContext,
  ) => Awaitable<Result>,
): ((
  ...settings: Settings
) => WrapperForResult<Result extends Response ? ResponseContext : Result, keyof ResponseContext>) &
  Properties & { around: 'transport' } =>
  wrapper(name, { ...properties, around: 'transport' }, (...settings: Settings) => {
    const run = factory(...settings)
    return (next, input) => {
      if (isContext(input)) return run(next as never, input)
      throw invalidOption(name, `goes around the transport: ${name}(settings)(send())`)
    }
  }) as never
