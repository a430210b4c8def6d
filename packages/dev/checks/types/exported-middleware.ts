// Compiled by types.test.ts with `declaration: true`, and never run.
import {
  callOf,
  cancellable,
  requestStep,
  responseStep,
  sourceOf,
  transport,
  transportWrapper,
  wrapper,
} from 'hoplet/middleware'

export const stamp = requestStep('stamp', {}, () => (context) => ({
  ...context,
  call: callOf(context),
}))
export const upload = requestStep('upload', { place: 'body' }, (text: string) => (context) => ({
  ...context,
  body: sourceOf(text),
}))
export const etag = responseStep('etag', {}, () => (context) => ({
  ...context,
  etag: context.res.headers.etag,
  request: context.options,
}))
export const plain = wrapper('plain', {}, () => (next, input) => next(input))
export const timed = wrapper('timed', {}, () => async (next, input) => ({
  ...(await next(input)),
  ms: 1,
}))
export const mock = transportWrapper(
  'mock',
  {},
  () => async (next, context) => (context.body ? next(context) : new Response('')),
)
export const stub = transport('stub', {}, () => () => new Response(''))
export const handle = cancellable({})
