import { HopletError } from '@hoplet/message'
import { captureError, createResponseContext } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { checkStatus, isStatusError, status } from './index'

test('isStatusError is true for the errors of status and checkStatus', async () => {
  const errors = [
    await captureError(() => status()(createResponseContext({ a: 1 }, {}, 404))),
    await captureError(() =>
      status({ message: true })(createResponseContext({ message: 'No' }, {}, 404)),
    ),
    await captureError(checkStatus(new Response('No', { status: 404 }))),
  ]
  expect(errors.filter(isStatusError)).toEqual(errors)
})

test.each([
  [
    'another code with a response',
    new HopletError('ERR_REDIRECT', '', createResponseContext('', {}, 302)),
  ],
  ['the code without a response', new HopletError('ERR_HTTP_STATUS', '')],
  ['a plain object with the same fields', { code: 'ERR_HTTP_STATUS', statusCode: 404, res: {} }],
  ['null', null],
  ['undefined', undefined],
])('isStatusError is false for %s', (_, error) => {
  expect(isStatusError(error)).toBe(false)
})
