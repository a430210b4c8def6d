export { optionsFromArguments } from './arguments'
export { addCacheModeHeaders } from './cache-mode'
export {
  createDecoder,
  createTextError,
  type Decode,
  getBodyCharset,
  getBomCharset,
  getHeaderCharset,
} from './charset'
export {
  AMOUNT,
  ANY,
  allowEither,
  allowOneOf,
  BOOLEAN,
  COUNT,
  checkSettings,
  describeValue,
  FUNCTION,
  INTEGERS,
  OBJECT,
  type SettingRule,
  type SettingRules,
  SIGNAL,
  STRING,
  STRINGS,
  TEXT,
} from './check-settings'
export { listCustomHeaders } from './custom-headers'
export { type FollowSettings, follow } from './follow'
export { getComparableHeader, getIdentity, getUnsignedPath } from './identity'
export { joinUrl } from './join'
export { createParseError, decodeJson, encodeJson } from './json'
export { getSettingKey } from './keys'
export { mergeOptions } from './merge-options'
export { findNearestName } from './nearest-name'
export { originOfCall } from './origin'
export { makePrintable, makeSerializable } from './printing'
export { isExpectedStatus, isReadMethod, isRedirect } from './redirect-policy'
export { isCompressed, mayHaveBody } from './response'
export { getCombinedKey, getRouteKey } from './route-key'
export { isSecretName as isCredentialHeader, isSecretName } from './secret-names'
export { snapshotOptions } from './snapshot'
export type { SchemaIssue, Validator, Verdict } from './validator'
