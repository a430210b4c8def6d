// Internal exports for hoplet's packages, which pin this package's exact version.

export { batchResponses } from './batching'
export { getConnectionTime } from './connection-times'
export { ConnectionUsage } from './connection-usage'
export { computeExpiryTime, isExpired } from './expiry'
export {
  convertUndiciError,
  createConnectTimeoutError,
  createParseError,
  createPrematureCloseError,
  createTimeoutError,
  isConnectionClosed,
} from './failures'
export { hasFakeTimers } from './fake-timers'
export { checkFetchSettings } from './fetch-settings'
export { IdleTimer } from './idle-timer'
export {
  addIdleSocket,
  createInformationalLimitError,
  MAX_INFORMATIONAL_RESPONSES,
  removeIdleSocket,
} from './limits'
export { checkNodeOptions } from './node-options'
export { getNodeProxy } from './node-proxy'
export {
  getAddressOptions,
  getProxyEndpoint,
  getProxyKey,
  getServerName,
  getTunnelError,
  getTunnelRequestOptions,
  isSocks,
  splitProxyHeaders,
} from './proxying'
export { getHeaderLines, isSingleHeader, recordRepeatedHeader } from './repeated-headers'
export { getSlowAddressOptions, setLastAddressTimeout } from './slow-addresses'
export { recordConnectionTiming } from './timing'
export { getDefaultRootsKey, hasContextOptions, MAX_SECURE_CONTEXTS, useCachedContext } from './tls'
export { isNetworkFailure, markUnsent, removeUnsentMark } from './unsent'
export { getDefaultUserAgent } from './user-agent'
export { writeChunks } from './write-chunks'
export { delayWriteErrors } from './write-errors'
