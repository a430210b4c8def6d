import { invalidOption } from '@hoplet/message'
import ipaddr from 'ipaddr.js'

type Address = ipaddr.IPv4 | ipaddr.IPv6
type Range = [Address, number]

const GLOBAL_UNICAST = /* @__PURE__ */ ipaddr.parseCIDR('2000::/3')
const NAT64 = /* @__PURE__ */ ipaddr.parseCIDR('64:ff9b::/96')

const isInRange = (address: Address, range: Range) =>
  address.kind() === range[0].kind() && address.match(range)

const getZoneId = (address: Address) => (address as ipaddr.IPv6).zoneId

/** The parser reads `::1.2.3.4` as `::ffff:1.2.3.4`, which is another address. */
const parseAddress = (text: string) => ipaddr.parse(text.replace(/^::(?=[^:]*$)(?=.*\.)/, '::0:'))

/** The parser also accepts `010.1`, which is ambiguous between octal and decimal. */
const isAddress = (text: string) =>
  ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text)

/**
 * Returns the IPv4 address inside an IPv4-mapped address or one with the well-known NAT64 prefix.
 */
function unwrapIpv4(address: Address): Address {
  const isWrapped = address.range() === 'ipv4Mapped' || isInRange(address, NAT64)
  return isWrapped ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address
}

/** Other embeddings of IPv4 in IPv6, such as 6to4 and Teredo, have separate ranges. */
const isPublic = (address: Address) =>
  address.range() === 'unicast' && (address.kind() === 'ipv4' || isInRange(address, GLOBAL_UNICAST))

function parseRange(text: string, name: string): Range {
  const [, first = '', bits] = /^([^/]*)(?:\/(\d+))?$/.exec(text) ?? []
  const addressBits = first.includes(':') ? 128 : 32
  if (!isAddress(first) || Number(bits) > addressBits) {
    const problem = `takes addresses and ranges such as 10.0.0.0/8, and ${JSON.stringify(text)} is neither`
    throw invalidOption(`guard.${name}`, problem)
  }
  const address = parseAddress(first)
  const prefixLength = Number(bits ?? addressBits)
  // A mapped address is equivalent to its IPv4 address. A NAT64 address goes to the translator, so
  // allowing it does not allow the IPv4 address.
  const inner = name === 'allow' && isInRange(address, NAT64) ? address : unwrapIpv4(address)
  return inner !== address && prefixLength >= 96
    ? [inner, prefixLength - 96]
    : [address, prefixLength]
}

/**
 * Returns a predicate for whether an IP address may be connected to. `deny` takes precedence over
 * `allow`.
 */
export function createAddressFilter(
  allow: readonly string[],
  deny: readonly string[],
): (address: string) => boolean {
  const allowed = allow.map((text) => parseRange(text, 'allow'))
  const denied = deny.map((text) => parseRange(text, 'deny'))
  return (text) => {
    if (!isAddress(text)) return false
    const parsed = parseAddress(text)
    const address = unwrapIpv4(parsed)
    if (denied.some((range) => isInRange(address, range) || isInRange(parsed, range))) return false
    const destination = isInRange(parsed, NAT64) ? parsed : address
    const isInZone = ([first]: Range) => !getZoneId(first) || getZoneId(first) === getZoneId(parsed)
    return (
      isPublic(address) || allowed.some((range) => isInRange(destination, range) && isInZone(range))
    )
  }
}
