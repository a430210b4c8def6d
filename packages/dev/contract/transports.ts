import onSend from 'hoplet'
import onFetch from 'hoplet/fetch'
import * as mini from 'hoplet/mini'
import onUndici from 'hoplet/undici'

/**
 * The entry points of hoplet. `hasSockets` marks those that support TLS options, a proxy and a
 * socket path.
 */
export const transports = [
  { ...onSend, name: 'send', entry: 'hoplet', hasSockets: true },
  { ...onUndici, name: 'undici', entry: 'hoplet/undici', hasSockets: true },
  { ...onFetch, name: 'fetch', entry: 'hoplet/fetch', hasSockets: false },
]

/** The same plus hoplet/mini, which skips the tests of features that only the full client has. */
export const withMini = [
  ...transports,
  { ...mini, name: 'mini', entry: 'hoplet/mini', hasSockets: false, isMini: true },
]
