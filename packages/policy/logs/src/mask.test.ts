import { arbitraryHeader, arbitraryText, assertProperty } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { maskHeaders, maskPairs, maskUrl } from './mask'
import { maskJson } from './mask-json'

test.each(
  'user[password] password_confirmation user[pass] user.pass a[b][0][key] newPassword2 passwordHash pass_confirm pass2 apiKey signingKey a[secret][b] user[sig] pwd_old PHPSESSID sid connect.sid keys'.split(
    ' ',
  ),
)('%s is masked in a form and in JSON', (name) => {
  expect(maskPairs(`a=1&${new URLSearchParams({ [name]: 's3cr3t' })}`)).toMatch(
    /^a=1&[^=]+=\*\*\*$/,
  )
  expect(maskJson(JSON.stringify([{ a: { [name]: ['s3cr3t'] } }]), 0)).not.toContain('s3cr3t')
})

test.each([
  '{"user":{"password":"s3cr3t"}}',
  'https://a.example/?token=s3cr3t',
  'https://u:s3cr3t@a.example',
  '://u:s3cr3t@a.example',
])('a parameter that holds %s is masked', (value) =>
  expect(maskPairs(`${new URLSearchParams({ data: value })}`)).toBe('data=***'),
)

test('names that only resemble secret names are not masked', () => {
  const text =
    'passenger=1&keyword=a&design=b&side=l&monkeys=2&user%5Bname%5D=c&next=%2Fa%3Fpage%3D2'
  expect(maskPairs(text)).toBe(text)
})

const createCredentialRecord = (parts) => ({ name: 'login', headers: {}, query: [], ...parts })

test('query parameters that a credential step has added are masked, whatever their names', () => {
  const credentials = [
    createCredentialRecord({}),
    createCredentialRecord({ query: ['who=s3cr3t', 'bare'] }),
  ]
  expect(maskUrl('https://a.example/?who=s3cr3t&page=2&bare', credentials)).toBe(
    'https://a.example/?who=***&page=2&***',
  )
})

test('a header named __proto__ is kept', () => {
  expect(Object.entries(maskHeaders({ ['__proto__']: 'a' }))).toEqual([['__proto__', 'a']])
})

test('a header that a credential step has set is masked, whatever its name', () => {
  const credentials = [
    createCredentialRecord({}),
    createCredentialRecord({ headers: { 'x-who': 's3cr3t' } }),
  ]
  expect(maskHeaders({ 'X-Who': 's3cr3t', Accept: ['a/b', 'c/d'] }, credentials)).toEqual({
    'x-who': '***',
    accept: 'a/b, c/d',
  })
})

test.each([
  ['authorization', 'Bearer s3cr3t', 'Bearer ***'],
  ['proxy-authorization', 'basic s3cr3t', 'basic ***'],
  ['authorization', 's3cr3t more', '***'],
  ['set-cookie', 'id=s3cr3t', '***'],
  ['x-linkedin-token', 's3cr3t', '***'],
  ['x-location-api-key', 's3cr3t', '***'],
  ['x-token-refresh', 's3cr3t', '***'],
  ['www-authenticate', 'Basic realm="a"', 'Basic realm="a"'],
  ['location', '/a?page=2&token=s3cr3t', '/a?page=2&token=***'],
  ['content-type', 'text/plain; key=a', 'text/plain; key=a'],
])('the header %s: %s is shown as %s', (name, value, expected) => {
  expect(maskHeaders({ [name]: value })).toEqual({ [name]: expected })
})

test.each([
  ['pass=s3cr3t', 'pass=***'],
  ['see /a?token=s3cr3t', 'see /a?token=***'],
  ['the password policy = strict', 'the password policy = strict'],
  ['cGFzcwjwtA==', 'cGFzcwjwtA=='],
])('the string %s in JSON is shown as %s', (text, expected) => {
  expect(maskJson(JSON.stringify([text]), 0)).toBe(JSON.stringify([expected]))
})

test('only the value of a secret key is masked, not an array item after the same string', () => {
  const json = '{"pass":{"a":[1,{}]},"fields":["pass","name"]}'
  expect(maskJson(json, 0)).toBe('{"pass":"***","fields":["pass","name"]}')
})

test('a URL that is a JSON key is masked', () => {
  expect(maskJson('{"/a?sig=s3cr3t":200}', 0)).toBe('{"/a?sig=***":200}')
})

test.each(['', '{"pass":"s3cr3t', 'pass=s3cr3t'])(
  'maskJson returns undefined for the invalid JSON %j',
  (text) => {
    expect(maskJson(text, 0)).toBeUndefined()
  },
)

const SECRET = 's3cr3t'
const secretName = fc.constantFrom(
  'password',
  'pass',
  'user[pass]',
  'apiKey',
  'sig',
  'code',
  'key2',
)
const encodeForm = (pairs) => `${new URLSearchParams(pairs)}`

test('any text is masked without an error, and masked headers have no control character', () =>
  assertProperty(
    [
      fc.oneof(
        arbitraryHeader,
        fc.json(),
        fc.string({ unit: fc.constantFrom(...'"\\:{}[],=&?%@/\ud800') }),
      ),
    ],
    async (text) => {
      expect(maskUrl(text, [])).toBeTypeOf('string')
      const masked = maskJson(text, 2)
      if (masked !== undefined) JSON.parse(masked)
      const headers = maskHeaders({ [text]: text, link: [text, text], authorization: text })
      expect(Object.entries(headers).join()).not.toMatch(/\p{Cc}/u)
    },
    500,
  ))

test('no secret value remains in a form, URL or header, or nested one level inside one', () =>
  assertProperty(
    [secretName, arbitraryText, fc.array(fc.tuple(arbitraryText, arbitraryText), { maxLength: 3 })],
    async (name, text, others) => {
      const pairs = [...others, [name, text + SECRET], ...others]
      const json = JSON.stringify(Object.fromEntries(pairs))
      const url = `https://u:${SECRET}@a.example/?${encodeForm(pairs)}`
      for (const form of [pairs, { data: encodeForm(pairs) }, { data: json }, { next: url }].map(
        encodeForm,
      )) {
        const target = `https://u:@${SECRET}@a.example/?${form}`
        const headers = maskHeaders({
          location: target,
          link: `<${target}>; rel=next`,
          [name]: SECRET,
        })
        expect(
          [maskPairs(form), maskUrl(target, []), ...Object.values(headers)].join(),
        ).not.toContain(SECRET)
      }
      for (const data of [json, url, encodeForm(pairs)])
        expect(maskJson(JSON.stringify({ data }), 0)).not.toContain(SECRET)
    },
    300,
  ))

test('no value under a secret key is left in JSON, at any depth', () =>
  assertProperty(
    [secretName, fc.jsonValue(), fc.array(fc.option(arbitraryText), { maxLength: 6 }), fc.nat(2)],
    async (name, other, path, indent) => {
      const value = path.reduce(
        (inner, key) => (key === null ? [other, inner] : { [key]: inner }),
        {
          [name]: [other, { a: SECRET }, SECRET],
        },
      )
      expect(maskJson(JSON.stringify([value, 'last'], null, 1), indent)).toMatch(/"last"\s*]$/)
      expect(maskJson(JSON.stringify(value), indent)).not.toContain(SECRET)
    },
  ))

test('JSON without secrets is formatted like JSON.stringify', () =>
  assertProperty(
    [fc.jsonValue({ maxDepth: 5, stringUnit: fc.constantFrom(...'ab\\{]é\n, ') }), fc.nat(3)],
    async (value, indent) => {
      expect(maskJson(JSON.stringify(value, null, 1), indent)).toBe(
        JSON.stringify(value, null, indent),
      )
    },
    300,
  ))

test('JSON is indented down to a depth of 32', () => {
  const createNestedJson = (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`
  expect(maskJson(createNestedJson(32), 1)).toBe(
    JSON.stringify(JSON.parse(createNestedJson(32)), null, 1),
  )
  expect(maskJson(createNestedJson(33), 1)).toContain('[1]')
})

test('JSON nested 30,000 deep is masked, and less than doubles in length', () => {
  const text = `${'['.repeat(30_000)}{"id":12345678901234567890,"pass":1}${']'.repeat(30_000)}`
  expect(maskJson(text, 2)).toContain('{"id": 12345678901234567890,"pass": "***"}')
  expect(maskJson(text, 2).length).toBeLessThan(2 * text.length)
})

// At this length a pattern that backtracks would take minutes.
test.each(['1', '"', '\\', '" ', '://', '?', 'a=', '%41', 'aA', '_key', '['])(
  'a long run of %s is masked',
  (unit) => {
    const run = `${unit.repeat(500_000 / unit.length)}z`
    expect(maskPairs(`${run}=${run}&pass=1`).slice(-9)).toBe('&pass=***')
    expect(maskJson(JSON.stringify({ [run]: run, pass: 1 }), 0).slice(-6)).toBe('"***"}')
  },
)
