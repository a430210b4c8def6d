// For hoplet's own packages, which pin this one's exact version. Any of it may change.
export { startRecording } from './credentials'
export { FETCH_OPTIONS } from './fetch-options'
export { checkCalled, checkNotStep, nameStep } from './order'
export { getRoleLookup } from './roles'
export { startingHop } from './starting-hop'
export {
  type Call,
  type CallOptions,
  type Carrier,
  type ClientInfo,
  type CrossOriginPolicy,
  findOptions,
  getBuiltParts,
  getState,
  type Lifetime,
  type Role,
  type RoleLookup,
  restoreState,
  STATE,
  type State,
  setState,
} from './state'
export { defineFactory } from './step'
