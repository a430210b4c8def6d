import { captureError, createResponseContext } from '@hoplet/testkit'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { validate } from './index'

const validateBody = async (validator, body) =>
  (await validate(validator)(createResponseContext(body))).body

test.each([
  ['zod', z.object({ tags: z.array(z.string().trim()) })],
  ['valibot', v.object({ tags: v.array(v.pipe(v.string(), v.trim())) })],
  ['async zod', z.object({ tags: z.array(z.string().transform(async (text) => text.trim())) })],
])("%s gives the schema's output, or lists the issues", async (_, schema) => {
  expect(await validateBody(schema, { tags: [' a '] })).toEqual({ tags: ['a'] })
  const body = { tags: ['a', 1, 2, 3, 4, 5, 6, 7] }
  const error = await captureError(validateBody(schema, body))
  expect(error).toMatchObject({ code: 'ERR_VALIDATION', body, statusCode: 200 })
  expect(error.message).toMatch(/^The body is not valid\. body\.tags\.1: .*; and 2 more$/)
  expect([error.issues.length, error.issues[0].path]).toEqual([7, ['tags', 1]])
})

test('a type guard validates the body, and an async function or plain object is rejected', async () => {
  expect(await validateBody(Array.isArray, [1])).toEqual([1])
  expect((await captureError(validateBody(Array.isArray, {}))).code).toBe('ERR_VALIDATION')
  for (const invalidValidator of [async () => false, {}])
    expect((await captureError(validateBody(invalidValidator, {}))).code).toBe('ERR_INVALID_OPTION')
})
