// Unstable API for hoplet's packages, which pin this package's exact version.

export { getBodyEnd } from './body-end'
export { byteLength } from './bytes'
export { escapeBytes, escapeTarget } from './escapes'
export { createContextVariable } from './host/async-context'
export { markReceived } from './receiving'
export { joinSources } from './source'
export { getSubscribers, SubscriberList } from './subscribers'
