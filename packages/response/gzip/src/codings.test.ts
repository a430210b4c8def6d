import {
  arbitraryHeader,
  assertProperty,
  createResponseContext,
  getResultOrErrorCode,
} from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { gzip } from './index'

test('any Content-Encoding gives the bytes or ERR_DECODE', () =>
  assertProperty(
    [arbitraryHeader],
    async (coding) => {
      const context = createResponseContext(Buffer.from('plain'), { 'content-encoding': coding })
      expect(['plain', 'ERR_DECODE']).toContain(
        await getResultOrErrorCode(async () => String((await gzip()(context)).body)),
      )
    },
    1000,
  ))
