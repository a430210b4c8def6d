import { urlOf } from '@hoplet/message'
import { assertProperty, createRequestContext } from '@hoplet/testkit'
import { url } from '@hoplet/url'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const origin = fc.constantFrom(
  'http://a.test',
  'https://A.test:443',
  'http://127.1:81',
  'http://u@a.test',
)
const piece = fc.constantFrom(
  ..."/ / / a B 1 . .. ~ - _ ? & = + % %2e %2E # \\ : @ é ' ^".split(' '),
  ' ',
)

test('a run of addresses gives the targets that the URL parser gives', () =>
  assertProperty(
    [origin, fc.array(piece, { maxLength: 7 })],
    (start, pieces) => {
      const address = `${start}/${pieces.join('')}`
      const { origin, pathname, search } = new URL(address)
      expect(urlOf(url(address)(createRequestContext()).options)).toBe(origin + pathname + search)
    },
    5000,
  ))
