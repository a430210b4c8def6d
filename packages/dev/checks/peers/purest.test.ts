import { text } from 'node:stream/consumers'
import { captureError, startStaticServer } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { expectNoWarnings, requireModule, resolveRequestCompose } from './peers'

expectNoWarnings()

const createApi = (origin) =>
  requireModule('purest')({
    provider: 'local',
    config: {
      local: {
        default: { origin, path: 'v1/{path}', headers: { authorization: 'Bearer {auth}' } },
      },
    },
  })
const json = { 'content-type': 'application/json' }

test('purest runs on hoplet', () => {
  expect(resolveRequestCompose('purest')).toBe(requireModule('hoplet'))
})

test('request, buffer and stream send the request and return the body', async () => {
  const { url, received } = await startStaticServer('{"a":1}', json)
  const api = createApi(url)
  expect((await api.get('users').qs({ page: 2 }).auth('t').request()).body).toEqual({ a: 1 })
  expect(String((await api.post('users').json({ b: 2 }).auth('t').buffer()).body)).toBe('{"a":1}')
  expect(await text((await api.put('file').multipart({ c: '3' }).auth('t').stream()).res)).toBe(
    '{"a":1}',
  )
  expect(received).toMatchObject([
    { method: 'GET', url: '/v1/users?page=2', headers: { authorization: 'Bearer t' } },
    { method: 'POST', text: '{"b":2}' },
    { method: 'PUT', text: expect.stringContaining('name="c"') },
  ])
})

test("an error status rejects with the message and body that purest's users read", async () => {
  const { url } = await startStaticServer('{"why":"gone"}', json, 404)
  const error = await captureError(createApi(url).get('users').auth('t').request())
  expect([error.message, error.body, error.res.statusCode]).toEqual([
    '404 Not Found',
    { why: 'gone' },
    404,
  ])
})
