import { expect, test } from 'vitest'
import { AMOUNT, checkSettings, findNearestName, INTEGERS, STRING } from './index'

const RULES = { limit: AMOUNT, statusCodes: INTEGERS, name: STRING, retries: 'limit' }

test('valid, null and undefined settings pass', () => {
  expect(() =>
    checkSettings('retry', { limit: 0, name: null, other: undefined }, RULES),
  ).not.toThrow()
})

test.each([
  [{ retries: 1 }, '`retry.retries` is unknown; use `limit`'],
  [{ limt: 1 }, '`retry.limt` is unknown; use `limit`'],
  [
    { constructor: 1 },
    '`retry.constructor` is unknown; `retry` takes { limit, statusCodes, name }',
  ],
  [{ limit: Number.NaN }, '`retry.limit` must be a number from 0 up, not NaN'],
  [{ statusCodes: ['503'] }, '`retry.statusCodes` must be an array of integers, not ["503"]'],
  ['2', '`retry` must be { limit, statusCodes, name }, not "2"'],
  [Promise.resolve({}), '`retry` must be { limit, statusCodes, name }, not [object Promise]'],
])('%j is rejected with the setting, the value and the correction', (settings, message) => {
  expect(() => checkSettings('retry', settings, RULES)).toThrow(
    expect.objectContaining({ code: 'ERR_INVALID_OPTION', message }),
  )
})

test('a secret value is not in the message', () => {
  expect(() => checkSettings('auth', { name: 1234 }, RULES, true)).toThrow(/not this number$/)
})

test.each([
  ['gaurd', 'guard'],
  ['baseURL', 'baseUrl'],
  ['concurency', 'concurrency'],
  ['allowedHeaders', 'allowHeaders'],
  ['provider', undefined],
  ['', undefined],
])('the nearest name to %j is %j', (name, expected) => {
  expect(findNearestName(name, ['guard', 'baseUrl', 'concurrency', 'allowHeaders', 'proxy'])).toBe(
    expected,
  )
})
