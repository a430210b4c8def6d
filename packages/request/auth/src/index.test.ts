import { captureError, createRequestContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { auth } from './index'

const formatBasicHeader = (text) => `Basic ${Buffer.from(text).toString('base64')}`

test.each([
  [{ user: 'é', pass: 'p:q' }, formatBasicHeader('é:p:q')],
  [{ user: 'key' }, formatBasicHeader('key:')],
  [{ user: '', pass: 'token' }, formatBasicHeader(':token')],
  ['a:b', formatBasicHeader('a:b')],
  [{ bearer: 't0ken' }, 'Bearer t0ken'],
])(
  'auth %j replaces an existing Authorization header and options.auth',
  (credentials, Authorization) => {
    const before = createRequestContext({ auth: 'old:old', headers: { authorization: 'old' } })
    const { options } = auth(credentials)(before)
    expect([options.headers, options.auth]).toEqual([{ Authorization }, undefined])
  },
)

test.each([{ username: 'a' }, { bearer: undefined }, { user: 'a:b' }])(
  'auth %j is rejected with a message that names the option',
  async (input) => {
    expect((await captureError(() => auth(input)(createRequestContext()))).message).toMatch(
      /^`auth[.`]/,
    )
  },
)
