// Unstable API for hoplet's packages, which pin this package's exact version.

export { parseArguments } from './arguments'
export { type CallOptions, dropHeaders } from './call-options'
export { getAgent, hasCertificate, isNodeAgent, isPlainAgent } from './connectors'
export { hasCustomHeader } from './custom-headers'
export { inspectDispatcher } from './dispatchers'
export { reviveInteger } from './json'
export { getObjectKey } from './keys'
export { mergeWithRoles } from './merge'
export { mayBeSecretName } from './secret-names'
export { mergeSettings } from './settings'
export { runWithoutNewCredentials, stripOriginOptions } from './strip'
