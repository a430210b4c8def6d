// For hoplet's own packages, which pin this one's exact version. Any of it may change.

export { bodyError } from './body-error'
export { createUpload, lengthError, prepareUpload, type Upload, uploadChunks } from './upload'
