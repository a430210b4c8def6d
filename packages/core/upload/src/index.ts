export { encodeLegacyForm, isLegacyForm, releaseLegacyForm } from './legacy-form'
export { makeBody } from './make-body'
export { createFormDataPart, type EncodedPart, encodeMultipart } from './multipart'
export { releaseBody } from './release'
