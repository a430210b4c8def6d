// The compiler prints these names when steps are misordered, so they state the correct order.
import type { Awaitable, Payload, RequestContext, ResponseContext, With } from '@hoplet/message'

/** The context of a request that has not been sent. */
export interface Between<_First extends string, _Last extends string> extends RequestContext {
  res?: undefined
}

/** The context after `defaults`. */
export interface AfterDefaults<_Step extends string> extends RequestContext {}

/** The step that sets a request's target. It can also start another request, after a response. */
export type TargetStep = <Context extends AfterDefaults<'defaults()'>>(context: Context) => Context

/** The context after a transport. */
export interface AfterTransport<_Step extends string> extends ResponseContext {}

/** The context after a transport, and after the `Step` that sets its `body`. */
export interface After<Step extends 'buffer()' | 'string()' | 'parse()'> extends ResponseContext {
  body: { 'buffer()': Uint8Array; 'string()': string; 'parse()': unknown }[Step]
}

/** A step that runs before the transport, and changes only `options`. */
export type UnsentStep = <Context extends Between<'defaults()', 'send()'>>(ctx: Context) => Context

/** A step that runs before the transport, and may be asynchronous. */
export type AsyncUnsentStep = <Context extends Between<'defaults()', 'send()'>>(
  ctx: Context,
) => Awaitable<Context>

/** A step that runs before the transport, and sets the request body. */
export type UnsentBodyStep = <Context extends Between<'defaults()', 'send()'>>(
  ctx: Context,
) => Awaitable<With<Context, { body?: Payload }>>
