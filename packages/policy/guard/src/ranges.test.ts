import { expect, test } from 'vitest'
import { createAddressFilter } from './ranges'

const splitWords = (text) => text.trim().split(/\s+/)
const isPublic = createAddressFilter([], [])

const PRIVATE_V4 =
  splitWords(`0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 100.127.255.255 127.0.0.1 127.255.0.1 169.254.169.254
  172.16.0.0 172.31.255.255 192.0.0.8 192.0.2.1 192.88.99.1 192.168.1.1 198.18.0.1 198.19.255.255 198.51.100.1
  203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255`)
const PUBLIC_V4 = splitWords(
  '1.2.3.4 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255',
)

test.each(PRIVATE_V4)('%s is not public, by itself or inside IPv6', (address) => {
  const [a, b, c, d] = address.split('.').map((part) => Number(part).toString(16).padStart(2, '0'))
  const hex = `${a}${b}:${c}${d}`
  const notations = [
    address,
    `::ffff:${address}`,
    `0:0:0:0:0:FFFF:${hex}`,
    `::${address}`,
    `::${hex}`,
    `::ffff:0:${hex}`,
    `64:ff9b::${hex}`,
    `64:ff9b:1::${hex}`,
    `2002:${hex}::1`,
    `2001:0:${hex}::1`,
  ]
  expect(notations.filter(isPublic)).toEqual([])
})

test.each(PUBLIC_V4)('%s is public, also mapped and behind NAT64', (address) => {
  expect([address, `::ffff:${address}`, `64:ff9b::${address}`].map(isPublic)).toEqual([
    true,
    true,
    true,
  ])
})

test('only global unicast IPv6 addresses are public, and invalid addresses are not', () => {
  const rejected = splitWords(
    ':: ::1 100::1 2001:2::1 2001:db8::1 3fff::1 4000::1 fc00::1 fd00:ec2::254 fe80::1 fe80::1%eth0 fec0::1 ff02::1 0x7f.1 1.2.3 01.2.3.4 example.com',
  )
  expect(rejected.filter(isPublic)).toEqual([])
  expect(splitWords('2a00:1::1 2600::1').map(isPublic)).toEqual([true, true])
})

test('allow adds ranges, and deny takes precedence, in every notation', () => {
  const isAllowed = createAddressFilter(
    ['10.0.0.0/8', 'fd00::/8', '::ffff:192.168.0.0/112'],
    ['10.0.0.5', '1.2.3.0/24', '2a00::/16'],
  )
  const allowed = splitWords('10.0.0.4 ::ffff:10.0.0.4 fd00::1 192.168.9.9 1.2.4.0')
  const rejected = splitWords('10.0.0.5 ::ffff:a00:5 1.2.3.4 64:ff9b::102:304 2a00:1::1 127.0.0.1')
  expect([...allowed, ...rejected].filter(isAllowed)).toEqual(allowed)
})

test.each(splitWords('localhost 10/8 010.0.0.0/8 10.0.0.0/33 ::/129 10.0.0.0/ 10.0.0.0/-1'))(
  '%s is rejected as a range',
  (text) => {
    expect(() => createAddressFilter([], [text])).toThrow(
      `\`guard.deny\` takes addresses and ranges`,
    )
  },
)

test.each([
  ['64:ff9b::/96', '64:ff9b::a00:1', '10.0.0.1 127.0.0.1 ::ffff:127.0.0.1'],
  ['64:ff9b::a00:0/104', '64:ff9b::a00:1', '10.0.0.1 64:ff9b::7f00:1'],
  ['10.0.0.0/8', '10.0.0.1 ::ffff:10.0.0.1', '64:ff9b::a00:1 ::10.0.0.1 2002:a00:1::'],
  ['::0.0.0.0/96', '::1 ::10.0.0.1', '10.0.0.1 127.0.0.1'],
  ['10.0.0.1/32', '10.0.0.1', '10.0.0.0 10.0.0.2'],
  ['fd00::1/128', 'fd00::1', 'fd00:: fd00::2'],
  ['::ffff:0:0/96', '10.0.0.1 ::ffff:10.0.0.1', '::1 64:ff9b::a00:1'],
  ['::/0', '::1 fd00::1', '127.0.0.1 ::ffff:127.0.0.1'],
  ['0.0.0.0/0', '127.0.0.1', '::1 fd00::1'],
  ['fe80::%eth0/64', 'fe80::1%eth0', 'fe80::1%eth1'],
])('allow %s admits %s, but not %s', (range, allowed, rejected) => {
  expect(splitWords(`${allowed} ${rejected}`).filter(createAddressFilter([range], []))).toEqual(
    splitWords(allowed),
  )
})
