// The error for a common middleware mistake names the middleware.
import { requestStep, responseStep } from '@hoplet/step'
import { captureError, startRecorder } from '@hoplet/testkit'
import { transport } from '@hoplet/transport'
import { wrapper } from '@hoplet/wrapper'
import { extend } from 'hoplet'
import { expect, test } from 'vitest'

const returnNothing = () => async () => {}

test.each([
  ['must return its context', { Request: { custom: requestStep('custom', {}, returnNothing) } }],
  [
    'must return its context',
    { Request: { custom: requestStep('custom', { isCredential: true }, returnNothing) } },
  ],
  ['must return its context', { Response: { custom: responseStep('custom', {}, returnNothing) } }],
  ['must return the result', { Wrapper: { custom: wrapper('custom', {}, returnNothing) } }],
  ['must pass its input', { Wrapper: { custom: wrapper('custom', {}, () => (next) => next()) } }],
  [
    'must return an async iterable',
    { Request: { send: transport('custom', {}, () => () => ({ statusCode: 200, body: 'x' })) } },
  ],
])('%s (%#)', async (problem, tables) => {
  const { url } = await startRecorder()
  // A transport has no option of its own, and an instance rejects unknown options.
  const options = 'send' in (tables.Request ?? {}) ? {} : { custom: true }
  const error = await captureError(
    extend(tables)
      .create()
      .json(url, { ...options, parse: { strict: false } }),
  )
  expect([error.code, error.message]).toEqual([
    'ERR_INVALID_OPTION',
    expect.stringContaining(`\`custom\` ${problem}`),
  ])
})
