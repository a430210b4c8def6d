import { captureError, createResponseContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { string } from './index'

const fromHex = (text) => Buffer.from(text, 'hex')
const decode = async (bytes, type?, encoding?) =>
  (await string(encoding)(createResponseContext(bytes, { 'content-type': type }))).body

test('UTF-8 is decoded synchronously, and the bytes are kept as raw', () => {
  const raw = Buffer.from('é')
  expect(string()(createResponseContext(raw))).toMatchObject({
    body: 'é',
    raw,
    unknownField: 'kept',
  })
})

test.each([
  ['Shift_JIS', '93fa967b8740', '日本①'],
  ['x-sjis', '93fa967b', '日本'],
  ['"euc-kr"', 'c7d1b1db8c63', '한글똠'],
  ['ks_c_5601-1987', 'c7d1', '한'],
  ['gb2312', 'd6d0cec495328236', '中文𠀀'],
  ['big5', 'a4a4a4e5', '中文'],
  ['iso-2022-jp', '1b2442467c4b5c1b2842', '日本'],
  ['ISO-8859-1', '80e993', '€é“'],
  ['windows-1252', '81', '\x81'],
  ['macintosh', 'db', '€'],
  ['koi8-u', 'ae', 'ў'],
  ['us-ascii', '80', '€'],
  ['windows-1251', 'c4e0', 'Да'],
  ['iso-8859-16', 'aa', 'Ș'],
  ['utf-16', 'e900', 'é'],
  ['big5', '8740', '䏰'],
  ['cp932', '93fa', '日'],
  ['ibm850', '81', 'ü'],
  ['utf-32le', 'e9000000', 'é'],
])('charset=%s is decoded as in browsers', async (label, bytes, text) => {
  expect(await decode(fromHex(bytes), `text/plain; charset=${label}`)).toBe(text)
})

test.each(['efbbbfc3a9', 'fffee900', 'feff00e9', 'fffe0000e9000000'])(
  'the byte-order mark in %s overrides the charset and is removed',
  async (bytes) => {
    expect(await decode(fromHex(bytes), 'text/plain; charset=gbk')).toBe('é')
  },
)

test.each([
  ['text/html', '<meta charset=shift_jis>', true],
  ['text/html', '<META http-equiv="content-type" content="text/html; charset=Shift_JIS">', true],
  ['text/html', '<!-- <meta charset=gbk> --><meta charset="sjis">', true],
  ['application/rss+xml', "<?xml version='1.0' encoding='Shift_JIS'?>", true],
  [undefined, '<meta charset=shift_jis>', true],
  ['text/html; charset=utf-8', '<meta charset=shift_jis>', false],
])('with Content-Type %s, the declaration %s is applied: %s', async (type, head, isApplied) => {
  const text = await decode(Buffer.concat([Buffer.from(head), fromHex('93fa')]), type)
  expect(text.endsWith('日')).toBe(isApplied)
})

test('a charset declaration inside JSON is ignored', async () => {
  const text = '"<meta charset=shift_jis>é"'
  expect(await decode(Buffer.from(text), 'application/json')).toBe(text)
})

test('encoding overrides the declared charset, and may be a Buffer encoding', async () => {
  expect(await decode(fromHex('93fa'), 'text/plain; charset=utf-8', 'sjis')).toBe('日')
  expect(await decode(fromHex('93fa'), undefined, 'base64')).toBe('k/o=')
  expect((await captureError(decode(fromHex('93'), undefined, 'klingon'))).message).toMatch(
    /^`encoding` /,
  )
})

test('a context with a body and no response is decoded', async () => {
  expect(string('hex')({ body: Buffer.from('hi') }).body).toBe('6869')
  expect(string()({ body: Buffer.from('é') }).body).toBe('é')
  expect((await string('sjis')({ options: {}, body: fromHex('93fa') })).body).toBe('日')
})
