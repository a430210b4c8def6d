// For hoplet's own packages, which pin this one's exact version. Any of it may change.
export { readBlobSync } from './blobs'
export type { CreateError, Packed, Rules } from './format'
export { importFunction, toModuleUrl } from './functions'
export { type Boundary, createBoundary, type Outcome } from './node'
export { pack } from './pack'
export { toPlainResult } from './results'
export { unpack } from './unpack'
export { fromWire, toWire, type Wire } from './wire'
