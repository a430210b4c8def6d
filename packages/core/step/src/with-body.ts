import {
  defaultHeader,
  invalidOption,
  type Payload,
  type RequestContext,
  type With,
  withFields,
} from '@hoplet/message'

/** A copy of the context with a body. `type` is its Content-Type unless the caller set one. */
export function withBody<Context extends RequestContext>(
  context: Context,
  option: string,
  body: Payload | undefined,
  type?: string,
): With<Context, { body?: Payload }> {
  const { options } = context
  if (body === undefined) return withFields(context, {}) as never
  if (context.body != null) throw invalidOption(option, 'is a second body; give one', options)
  if (type) defaultHeader(options.headers, 'content-type', type)
  if (options.methodSource === 'auto') options.method = 'POST'
  else if (options.methodSource && options.method === 'GET')
    throw invalidOption(option, "needs a `method`, such as 'POST'; the default is GET", options)
  return withFields(context, { body }) as never
}
