export type { Wrapper } from '@hoplet/message'
export { type BodyEnd, whenEnded, whenReceived } from '@hoplet/payload'
export { CallController } from './call-controller'
export { cancellable } from './cancellable'
export { getQueuedMs, type Hold, holdBack, onHold } from './holds'
export { hasResponse, methodOf, optionsOf, type WrappedOptions, withOptions } from './input'
export { rebuilt } from './rebuilt'
export { isMarkedRepeatable, markRepeatable } from './repeatable'
export { responseWith } from './response-with'
export { retryAfterOf } from './retry-after'
export { type ConvertedResponse, convertResult } from './standard-response'
export { transportWrapper } from './transport-wrapper'
export {
  type Deadline,
  getDeadline,
  hasCallerSignal,
  type TimeLimit,
  withinTime,
} from './within-time'
export { type WrapperAdding, type WrapperProperties, wrapper } from './wrapper'
