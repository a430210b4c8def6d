import {
  arbitraryHeader,
  assertProperty,
  createResponseContext,
  getResultOrErrorCode,
} from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { redirect } from './index'

test('any Location gives an HTTP URL or ERR_REDIRECT', () =>
  assertProperty(
    [arbitraryHeader.filter(Boolean)],
    async (location) => {
      const context = createResponseContext('', { location }, 302)
      expect(await getResultOrErrorCode(() => redirect({}, ({ url }) => url)(context))).toMatch(
        /^https?:\/\/[!-~]+$|^ERR_REDIRECT$/,
      )
    },
    1000,
  ))
