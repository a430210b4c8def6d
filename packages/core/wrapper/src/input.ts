// Reads and copies a wrapper's input, which is a call's options or a context.

import { type HeadersInput, isContext, mergeHeaders, type ResponseContext } from '@hoplet/message'
import { extendHeaders } from '@hoplet/message/internal'
import { findOptions, getRoleLookup, getState } from '@hoplet/step/internal'

/** The options that a call's options and a request's have in common. */
export interface WrappedOptions {
  method?: string
  headers?: HeadersInput
  signal?: AbortSignal
}

/** The options in a wrapper's input. */
export const optionsOf = (input: unknown): WrappedOptions =>
  (findOptions(input) ?? {}) as WrappedOptions

/** Whether the result of `next` has a response. In a `compose` chain it may be any value. */
export const hasResponse = (result: unknown): result is ResponseContext =>
  isContext(result) && typeof (result as Partial<ResponseContext>).res?.statusCode === 'number'

/** The method of a wrapper's input, in upper case, if it has one. */
export function methodOf(input: unknown): string | undefined {
  const options = optionsOf(input) as Record<string, unknown>
  const method = options.method ? String(options.method).toUpperCase() : undefined
  if (method !== 'AUTO') return method
  const getRole = getRoleLookup(getState(options))
  const isBody = (name: string) => getRole(name) === 'body' && options[name] != null
  return Object.keys(options).some(isBody) ? 'POST' : 'GET'
}

/**
 * A copy of a wrapper's input with `overrides`; headers merge. Each run of `next` needs its own,
 * since steps write to a context's options. An input that has no options is returned unchanged.
 */
export function withOptions<Input>(input: Input, overrides?: object): Input {
  const previous = findOptions(input ?? {}) as WrappedOptions | undefined
  if (!previous) return input
  const options = { ...previous, ...overrides }
  const { headers } = (overrides ?? {}) as WrappedOptions
  if (isContext(input)) {
    options.headers = mergeHeaders(mergeHeaders({}, previous.headers), headers)
    return Object.assign({}, input, { options })
  }
  // Null values are kept in a call's headers, where they remove those of a chain's `defaults`.
  options.headers = extendHeaders(previous.headers, headers)
  return options as Input
}
