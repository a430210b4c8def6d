import { captureError, createResponseContext } from '@hoplet/testkit'
import { expect, test, vi } from 'vitest'
import { string } from './index'

vi.mock('iconv-lite', () => {
  throw new Error('module not found')
})

test('EUC-KR text fails with ERR_NOT_LOADED when iconv-lite cannot be imported', async () => {
  const headers = { 'content-type': 'text/plain; charset=euc-kr' }
  const error = await captureError(
    string()(createResponseContext(Buffer.from('8c63', 'hex'), headers)),
  )
  expect(error.code).toBe('ERR_NOT_LOADED')
})
