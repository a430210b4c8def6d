// Reads the proxy environment variables as curl does.

import type { RequestOptions } from '@hoplet/message'
import { getPort } from '@hoplet/message'
import { getEnvironmentVariable } from '@hoplet/payload'

let ipaddr: typeof import('ipaddr.js') | undefined

const readVariable = (name: string) =>
  (getEnvironmentVariable(name) || getEnvironmentVariable(name.toUpperCase()) || '').trim()

const isIpAddress = (text: string) => /^[\d.]+$|:/.test(text)

async function isInRange(hostname: string, address: string, bits: string | undefined) {
  ipaddr ??= (await import('ipaddr.js')).default
  try {
    const [host, rangeStart] = [ipaddr.parse(hostname), ipaddr.parse(address)]
    const allBits = rangeStart.toByteArray().length * 8
    return !(Number(bits) > allBits) && host.match(rangeStart, Number(bits ?? allBits))
  } catch {
    // An invalid address, or one of the other IP family, matches nothing.
    return false
  }
}

/**
 * `name`, `address`, `address/bits` or `[address]`. All except a bare IPv6 address may have a port.
 */
const ENTRY = /^(?:\[(.*)\]|([^:/]*|[^:/]*:[^:/]*:[^/]*))(?:\/(\d+))?(?::(\d+))?$/

async function matchesNoProxyEntry(entry: string, options: RequestOptions): Promise<boolean> {
  const [, inBrackets, bare, bits, port] = ENTRY.exec(entry.replace(/^https?:\/\//, '')) ?? []
  const name = (inBrackets ?? bare)?.replace(/\.$/, '')
  if (!name || (port && Number(port) !== getPort(options))) return false
  const hostname = options.hostname.toLowerCase().replace(/\.$/, '')
  if (isIpAddress(hostname) && isIpAddress(name) && name[0] !== '.')
    return isInRange(hostname, name, bits)
  if (name[0] === '*') return hostname.endsWith(name.slice(1))
  return `.${hostname}`.endsWith(`.${name.replace(/^\./, '')}`)
}

/**
 * Returns the environment's proxy URL for a request, or '' if there is none or NO_PROXY exempts the
 * host.
 */
export async function getEnvironmentProxy(options: RequestOptions): Promise<string> {
  const address =
    readVariable(`${options.protocol.slice(0, -1)}_proxy`) || readVariable('all_proxy')
  if (!address) return ''
  for (const entry of readVariable('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/))
    if (await matchesNoProxyEntry(entry, options)) return ''
  if (address.includes('://')) return address
  return `http://${address.replace(/\/$/, '')}${/:\d+\/?$/.test(address) ? '' : ':1080'}`
}
