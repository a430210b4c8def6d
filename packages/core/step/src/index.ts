export { inheritInstance, trackBackgroundWork } from './background'
export { type CallState, callOf, getCallValue } from './call-state'
export type { CredentialRecord } from './credentials'
export { whenLoaded } from './loading'
export { comesAfter } from './order'
export { PLACES, type Place, type StepProperties } from './places'
export { checkUnread, getMaxBytes, isolateBody, tooLargeError } from './reading'
export { requestStep, responseStep } from './step'
export type {
  After,
  AfterDefaults,
  AfterTransport,
  AsyncUnsentStep,
  Between,
  TargetStep,
  UnsentBodyStep,
  UnsentStep,
} from './step-types'
export { withBody } from './with-body'
