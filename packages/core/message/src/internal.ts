// Unstable API for hoplet's packages, which pin this package's exact version.

export { escapeBytes, escapeTarget } from '@hoplet/payload/internal'
export { toNativeSignal } from './abort'
export { extendHeaders, isValidHeader, overlayHeaders, setOwn, toHeadersObject } from './headers'
export { createResultPrototype, setInspectMethods } from './inspect'
export { CONNECTION_OPTIONS, CONNECTION_TIMES } from './options'
export { type PrintedResult, summarizeRequest, summarizeResponse } from './summaries'
