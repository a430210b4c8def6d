// Add-ons reject unknown settings, and send the values that a call was given when it started.
import { captureError, startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from '../transports'

const listPaths = (server) => server.received.map(({ url }) => url)

describe.each(transports)('$name', ({ batch, client, create, layers, loader, paginate }) => {
  test.each([
    [
      () => batch(client, [], { concurency: 1 }),
      '`batch.concurency` is unknown; use `concurrency`',
    ],
    [
      () => batch(client, [], { signal: new AbortController() }),
      '`batch.signal` must be an AbortSignal',
    ],
    [
      () => loader(() => [], { maxBatchSize: 1 }),
      '`loader.maxBatchSize` is unknown; use `maxKeys`',
    ],
    [() => loader(() => [], { signal: AbortSignal.abort() }), '`loader.signal` is unknown'],
    [() => paginate(client, '/', { maxPage: 1 }), '`paginate.maxPage` is unknown; use `maxPages`'],
    [() => layers(client, { default: {} }), '`layer.default` is unknown; use `defaults`'],
    [() => layers(client).child({ baseUrl: '/' }), '`layer.baseUrl` is unknown'],
    [() => layers(client).on('401', () => {}), 'must be a status code as a number'],
  ])('invalid setting %# is rejected', async (call, message) => {
    expect(await captureError(call)).toMatchObject({
      code: 'ERR_INVALID_OPTION',
      message: expect.stringContaining(message),
    })
  })

  test('batch sends each item as it was when the iterable yielded it', async () => {
    const server = await startRecorder()
    const item = { url: server.url, qs: { id: 0 } }
    const items = [1, 2, 3].values().map((id) => Object.assign(item.qs, { id }) && item)
    await batch(client, items, { concurrency: 1 })
    expect(listPaths(server)).toEqual(['/?id=1', '/?id=2', '/?id=3'])
  })

  test('paginate sends the options as they were before the first iteration', async () => {
    const server = await startRecorder()
    const qs = { id: 1 }
    const pages = paginate(client, { url: server.url, qs })
    qs.id = 2
    await Array.fromAsync(pages)
    expect(listPaths(server)).toEqual(['/?id=1'])
  })

  test("paginate's signal aborts before a request, and while `next` is pending", async () => {
    const server = await startRecorder()
    const controller = new AbortController()
    const settings = {
      signal: controller.signal,
      next: () => new Promise(() => controller.abort()),
    }
    const readPages = () => Array.fromAsync(paginate(client, server.url, settings))
    expect((await captureError(readPages)).code).toBe('ABORT_ERR')
    expect((await captureError(readPages)).code).toBe('ABORT_ERR')
    expect(listPaths(server)).toEqual(['/'])
  })

  test('a layer with an async listener sends the options as they were at the call', async () => {
    const server = await startRecorder()
    const layer = layers(create({ baseUrl: server.url }), { cacheTime: 1000 })
    layer.on('create', async () => {})
    const json = { id: 1 }
    const pending = layer.put('/', { json })
    json.id = 2
    await pending
    expect(server.received[0].text).toBe('{"id":1}')
  })

  test('loader passes a Date argument as it was at each call', async () => {
    const load = loader((ids, date) => ids.map((id) => ({ id, time: +date })), { wait: 0 })
    const date = new Date(0)
    const items = await Promise.all([1, 2].map((id) => date.setTime(id) && load(id, date)))
    expect(items.map(({ time }) => time)).toEqual([1, 2])
  })

  test("a body from `respond` goes through the request's or the instance's `validate`", async () => {
    const layer = layers(create({ validate: (body) => typeof body === 'string' }))
    layer.on('create', ({ respond }) => respond(1))
    const validate = { '~standard': { validate: (body) => ({ value: body + 1 }) } }
    expect((await captureError(layer.get('/'))).code).toBe('ERR_VALIDATION')
    expect(await layer.get('/', { validate })).toEqual({ body: 2 })
    expect(await layer.get('/', { validate: false })).toEqual({ body: 1 })
  })
})
