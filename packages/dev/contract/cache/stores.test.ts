import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  cpSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { captureError, createTempDirectory, runOnSources, sleep, waitUntil } from '@hoplet/testkit'
import hoplet from 'hoplet'
import Keyv from 'keyv'
import { describe, expect, test, vi } from 'vitest'
import { SOURCES_DIRECTORY } from '../../tooling/sources.js'
import { transports } from '../transports'
import { createCacheHeaders as operation, startCachedOrigin } from './origin'

const FRESH = operation('max-age=600')
const startOrigin = (responseSpec, settings?) => startCachedOrigin(hoplet, responseSpec, settings)
const listFiles = (directory) => readdirSync(directory).map((name) => join(directory, name))

test.each([
  ['a Map', () => ({ store: new Map() })],
  ['Keyv', () => ({ store: new Keyv() })],
  ["'file'", () => ({ store: 'file', folder: createTempDirectory() })],
])(
  '%s stores bytes, variants and users, and supports invalidation and clear',
  async (_, createSettings) => {
    const settings = { ...createSettings(), onWarning: vi.fn() }
    const { get } = await startOrigin(
      (_, count) => ({ ...FRESH, vary: 'x-a', body: Buffer.of(255, count) }),
      settings,
    )
    const getAllVariants = () =>
      Promise.all(
        [{}, { headers: { 'x-a': 1 } }, { auth: 'a:b' }].map((options) =>
          get({ ...options, encoding: 'hex' }),
        ),
      )
    const first = await getAllVariants()
    expect(await getAllVariants()).toEqual(first.map((result) => result.replace('miss', 'hit')))
    await get({ method: 'POST', encoding: 'hex' })
    expect((await getAllVariants()).join()).toMatch(/^(miss ff0[5-7],?){3}$/)
    await hoplet.Wrapper.cache(settings).clear()
    expect([(await getAllVariants()).join(), settings.onWarning.mock.calls]).toEqual([
      expect.not.stringContaining('hit'),
      [],
    ])
  },
)

test('no credential is written to a store', async () => {
  const store = new Map()
  const { get } = await startOrigin(
    { ...FRESH, vary: 'authorization, cookie, x-a', 'set-cookie': 'a=SECRET' },
    { store },
  )
  const options = {
    qs: { key: 'SECRET' },
    auth: { bearer: 'SECRET' },
    headers: { cookie: 'SECRET', 'x-a': 'SECRET' },
  }
  expect([await get(options), await get(options)]).toEqual(['miss 1', 'hit 1'])
  expect(JSON.stringify([...store])).not.toContain('SECRET')
})

const createFaultyStore = (method, behaviour) => Object.assign(new Map(), { [method]: behaviour })
const throwStoreError = () => {
  throw new Error('down')
}
const neverResolve = () => new Promise(() => {})

test.each([
  ['get throws', createFaultyStore('get', throwStoreError)],
  ['get hangs', createFaultyStore('get', neverResolve)],
  ['get gives garbage', createFaultyStore('get', () => ({ no: 'record' }))],
  ['set rejects', createFaultyStore('set', async () => throwStoreError())],
  ['set hangs', createFaultyStore('set', neverResolve)],
  ['delete throws', createFaultyStore('delete', throwStoreError)],
])('a store whose %s causes a miss and a warning', async (_, store) => {
  const onWarning = vi.fn()
  const { get } = await startOrigin(FRESH, { store, onWarning, storeTimeout: 100 })
  expect([await get(), await get({ method: 'PUT' })]).toEqual(['miss 1', 'miss 2'])
  expect(onWarning.mock.calls[0]).toMatchObject([{ code: 'ERR_CACHE_STORE' }])
})

test('a failing store emits one process warning, and makes cache.delete reject', async () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const store = createFaultyStore('get', throwStoreError)
  const { get, url } = await startOrigin(FRESH, { store })
  for (const _ of [1, 2]) await get()
  expect(emitWarning.mock.calls).toEqual([
    ["The cache's store failed: down", { code: 'ERR_CACHE_STORE' }],
  ])
  emitWarning.mockRestore()
  expect((await captureError(hoplet.Wrapper.cache(store).delete(url))).code).toBe('ERR_CACHE_STORE')
})

test('a truncated file causes a miss and a warning, and is rewritten', async () => {
  const settings = { store: 'file', folder: createTempDirectory(), onWarning: vi.fn() }
  const { get } = await startOrigin(FRESH, settings)
  await get()
  for (const file of listFiles(settings.folder)) truncateSync(file, statSync(file).size - 3)
  expect([await get(), await get(), settings.onWarning.mock.calls.length]).toEqual([
    'miss 2',
    'hit 2',
    1,
  ])
})

test("'file' uses owner-only permissions in XDG_CACHE_HOME, and persists across processes", async () => {
  const { url } = await startOrigin(FRESH)
  const cacheHome = createTempDirectory()
  const script = `import { client } from 'hoplet'; console.log((await client({ url: '${url}', cache: 'file' })).cache)`
  const runClient = async () => (await runOnSources(script, { XDG_CACHE_HOME: cacheHome })).stdout
  expect([await runClient(), await runClient()]).toEqual(['miss\n', 'hit\n'])
  const directory = join(cacheHome, 'hoplet')
  expect([directory, ...listFiles(directory)].map((path) => statSync(path).mode & 0o777)).toEqual([
    0o700, 0o600, 0o600,
  ])
})

test('a world-writable directory is not used', async () => {
  const settings = { store: 'file', folder: createTempDirectory(), onWarning: vi.fn() }
  chmodSync(settings.folder, 0o777)
  await (await startOrigin(FRESH, settings)).get()
  expect([listFiles(settings.folder), settings.onWarning.mock.calls[0][0].message]).toEqual([
    [],
    expect.stringContaining('others can write'),
  ])
})

// hoplet/fetch has no 'file' store.
test.each(transports.filter(({ name }) => name !== 'fetch'))(
  '$name neither reads nor writes a group-writable directory',
  async (toolkit) => {
    const [privateDirectory, writableDirectory] = [createTempDirectory(), createTempDirectory()]
    const { get } = await startCachedOrigin(toolkit, FRESH, {
      store: 'file',
      folder: privateDirectory,
    })
    expect([await get(), await get()]).toEqual(['miss 1', 'hit 1'])
    cpSync(privateDirectory, writableDirectory, { recursive: true })
    chmodSync(writableDirectory, 0o720)
    const before = listFiles(writableDirectory)
    const cache = { store: 'file', folder: writableDirectory, onWarning: vi.fn() }
    expect([await get({ cache }), await get({ cache, url: '/new' })]).toEqual(['miss 2', 'miss 3'])
    expect([listFiles(writableDirectory), cache.onWarning.mock.calls[0][0].message]).toEqual([
      before,
      expect.stringContaining('others can write'),
    ])
  },
)

test("'file' stays under maxBytes, retains recently used entries, and removes only its own files", async () => {
  const directory = createTempDirectory()
  const [unrelatedFile, orphanedTempFile] = [
    'notes.txt',
    `hoplet-${'a'.repeat(64)}.${'b'.repeat(32)}.tmp`,
  ].map((name) => join(directory, name))
  for (const file of [unrelatedFile, orphanedTempFile]) {
    writeFileSync(file, '')
    utimesSync(file, 0, 0)
  }
  const { call } = await startOrigin(
    { ...FRESH, body: 'x'.repeat(20_000) },
    { store: 'file', folder: directory, maxBytes: 300_000 },
  )
  await call({ url: '/used' })
  for (let page = 0; page < 30; page++) {
    await call({ url: `/${page}` })
    expect((await call({ url: '/used' })).cache).toBe('hit')
  }
  await waitUntil(
    () =>
      listFiles(directory).reduce(
        (sum, file) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0),
        0,
      ) <= 300_000,
  )
  await hoplet.Wrapper.cache({ store: 'file', folder: directory }).clear()
  expect(listFiles(directory)).toEqual([unrelatedFile])
})

test('a reader sees only complete entries when two writing processes are killed', async () => {
  const settings = {
    store: 'file',
    folder: createTempDirectory(),
    storeTimeout: 20_000,
    onWarning: vi.fn(),
  }
  const url = 'http://example.test/'
  const spawnWriter = (letter) => {
    const code = `import { Wrapper } from 'hoplet'
      const cache = Wrapper.cache(${JSON.stringify(settings)})
      for (let round = 0; round < 500; round++) {
        await cache.seed('${url}', { body: '${letter}'.repeat(2e6) })
        console.log(round)
      }`
    return spawn(process.execPath, ['--input-type=module', '-e', code], { cwd: SOURCES_DIRECTORY })
  }
  const expectCompleteEntry = async () => {
    const { body } = await hoplet.client({ url, cache: settings, cacheMode: 'only-if-cached' })
    expect([body.length, /^(a+|b+)$/.test(body)]).toEqual([2e6, true])
  }
  await hoplet.Wrapper.cache(settings).seed(url, { body: 'a'.repeat(2e6) })
  for (const delay of [3, 11, 23]) {
    const writers = [spawnWriter('a'), spawnWriter('b')]
    await Promise.all(writers.map(({ stdout }) => once(stdout, 'data')))
    await expectCompleteEntry().finally(() =>
      sleep(delay).then(() =>
        Promise.all(writers.map((writer) => writer.kill('SIGKILL') && once(writer, 'exit'))),
      ),
    )
    await expectCompleteEntry()
  }
  expect(settings.onWarning.mock.calls).toEqual([])
})

test('records of format 1 are readable', async () => {
  const store = new Map(JSON.parse(readFileSync(new URL('format-1.json', import.meta.url), 'utf8')))
  const options = {
    cache: store,
    cacheMode: 'only-if-cached',
    headers: { 'accept-language': 'en' },
    auth: { bearer: 'a' },
  }
  const { body, res } = await hoplet.client({ url: 'http://example.test/a?b', ...options })
  expect([body, res.statusCode, res.headers.etag]).toEqual([{ text: 'é' }, 200, '"1"'])
})

test.each([true, 'disk', { mode: 'never' }, { ttl: '1' }])('rejects %j', async (cache) => {
  expect(
    (await captureError(hoplet.client({ url: 'http://example.test', cache }))).message,
  ).toMatch(/^`cache/)
})

test('with a hanging store, 40 calls to one URL wait for one storeTimeout in total', async () => {
  const { get } = await startOrigin(FRESH, {
    store: createFaultyStore('delete', neverResolve),
    onWarning() {},
    storeTimeout: 300,
  })
  const calls = Array.from({ length: 40 }, () => get({ method: 'PUT', deadline: 8000 }))
  expect(await Promise.all(calls)).toHaveLength(40)
})

/** One process's view of a shared store. `beforeSet` can delay its writes. */
const createStoreView = (map, beforeSet = () => {}) => ({
  get: (key) => map.get(key),
  async set(key, text) {
    await beforeSet(text)
    map.set(key, text)
  },
  delete: (key) => map.delete(key),
  clear: () => map.clear(),
})

describe.each(transports)('$name, with a store that two processes share', (toolkit) => {
  test("a GET that is in flight during the other process's write is not stored", async () => {
    const map = new Map()
    const [reader, writer] = [{ store: createStoreView(map) }, { store: createStoreView(map) }]
    let pendingResponse
    const { get } = await startCachedOrigin(toolkit, (_, count, res) => {
      if (count > 1) return FRESH
      pendingResponse = res
    })
    const pendingGet = get({ cache: reader })
    await waitUntil(() => pendingResponse)
    await get({ cache: writer, method: 'PUT' })
    pendingResponse.writeHead(200, FRESH).end('old')
    expect([await pendingGet, await get({ cache: writer }), await get({ cache: reader })]).toEqual([
      'miss old',
      'miss 3',
      'hit 3',
    ])
  })

  test.each(['generation', 'body'])(
    'a PUT that arrives while the record with %s is being stored invalidates it',
    async (field) => {
      const map = new Map()
      const writer = { store: createStoreView(map) }
      const { get } = await startCachedOrigin(toolkit, FRESH)
      const store = createStoreView(map, async (text) => {
        if (text.includes(`"${field}"`)) await get({ cache: writer, method: 'PUT' })
      })
      await get({ cache: { store, storeTimeout: 20_000 } })
      expect(await get({ cache: writer })).toBe('miss 3')
    },
  )
})

test('a response stored just before a PUT records its invalidation is discarded', async () => {
  const map = new Map()
  let pendingResponse
  const { get } = await startOrigin((_, count, res) => {
    if (count > 1) return FRESH
    pendingResponse = res
  })
  const pendingGet = get({ cache: { store: createStoreView(map) } })
  await waitUntil(() => pendingResponse)
  const store = createStoreView(map, async () => {
    pendingResponse.writeHead(200, FRESH).end('old')
    await pendingGet
  })
  await get({ cache: { store, storeTimeout: 20_000 }, method: 'PUT' })
  expect(await get({ cache: { store: map } })).toBe('miss 3')
})

test.each(['get', 'set', 'delete', 'clear'])(
  'a failure of %s that Keyv only emits causes a warning, or rejects the cache operation',
  async (method) => {
    const store = new Keyv()
    const onError = vi.fn()
    store.on('error', onError)
    store.store[method] = async () => throwStoreError()
    const onWarning = vi.fn()
    const { get, url } = await startOrigin(FRESH, { store, onWarning })
    const cache = hoplet.Wrapper.cache(store)
    const operation = { get: 'delete', set: 'delete' }[method] ?? method
    expect(await captureError(cache[operation](url))).toMatchObject({
      code: 'ERR_CACHE_STORE',
      message: expect.stringContaining('down'),
    })
    expect([await get(), await get({ method: 'PUT' })]).toEqual(['miss 1', 'miss 2'])
    expect(onWarning.mock.calls.length > 0).toBe(method !== 'clear')
    expect(store.listenerCount('error')).toBe(2)
  },
)
