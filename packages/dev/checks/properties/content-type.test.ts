import { mediaTypeOf } from '@hoplet/message'
import { parse } from '@hoplet/parse'
import { string } from '@hoplet/string'
import { arbitraryHeader, assertProperty, createResponseContext } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

test('any Content-Type leaves the body of an error status readable', () =>
  assertProperty(
    [arbitraryHeader, fc.uint8Array()],
    async (type, bytes) => {
      const context = await string()(createResponseContext(bytes, { 'content-type': type }, 500))
      expect(parse()(context).raw).toBeTypeOf('string')
      expect(mediaTypeOf(type)).not.toMatch(/[\s;A-Z]/)
    },
    1000,
  ))
