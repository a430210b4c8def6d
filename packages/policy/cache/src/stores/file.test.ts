import { promises as files } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createFileStore, resolveCacheDirectory } from './file'

const BLOCK = 4096
const MINUTE = 60_000
const createKey = (n) => `hoplet-${`${n}`.padStart(64, '0')}`
const createTemporaryName = (n) => `${createKey(n)}.${'a'.repeat(32)}.tmp`

let directory: string
beforeEach(async () => {
  directory = await files.mkdtemp(join(tmpdir(), 'hoplet-file-'))
  // With fake timers, a write waits for its whole eviction pass, however busy the machine is.
  vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] })
})
afterEach(async () => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
  await files.rm(directory, { recursive: true, force: true })
})

const createStore = (blocks = 100, path = directory) => createFileStore(path, blocks * BLOCK)
const writeRecord = (store, n, text = 'a') => store.set(createKey(n), text, MINUTE)
const listFiles = async () => (await files.readdir(directory)).sort()

/** Creates a file as if another process had written it `minutes` ago. */
async function createOldFile(name, minutes) {
  const modifiedAt = new Date(Date.now() - minutes * MINUTE)
  await files.writeFile(join(directory, name), 'a')
  await files.utimes(join(directory, name), modifiedAt, modifiedAt)
}

test('a record is read, replaced and deleted, and deleting a missing one succeeds', async () => {
  const store = createStore()
  await writeRecord(store, 1, 'old')
  await writeRecord(store, 1, 'né')
  expect(await createStore().get(createKey(1))).toBe('né')
  await store.delete(createKey(1))
  await store.delete(createKey(1))
  expect(await store.get(createKey(1))).toBeUndefined()
  expect(await listFiles()).toEqual([])
})

test("clear removes only the cache's files, and succeeds without a directory", async () => {
  for (const name of [createKey(1), createTemporaryName(2), 'hoplet-notes'])
    await createOldFile(name, 0)
  await createStore().clear()
  await createStore(100, join(directory, 'missing')).clear()
  expect(await listFiles()).toEqual(['hoplet-notes'])
})

test('a read or write error is thrown, and leaves no temporary file', async () => {
  await files.mkdir(join(directory, createKey(1)))
  await expect(createStore().get(createKey(1))).rejects.toMatchObject({ code: 'EISDIR' })
  await expect(writeRecord(createStore(), 1)).rejects.toMatchObject({ syscall: 'rename' })
  expect(await listFiles()).toEqual([createKey(1)])
})

const testOnPosix = test.runIf(process.getuid)

testOnPosix('the directory is created with mode 700, and a record with mode 600', async () => {
  const inner = join(directory, 'a/b')
  await writeRecord(createStore(100, inner), 1)
  expect((await files.stat(inner)).mode & 0o777).toBe(0o700)
  expect((await files.stat(join(inner, createKey(1)))).mode & 0o777).toBe(0o600)
})

testOnPosix.each([
  ['its group can write to', () => files.chmod(directory, 0o720)],
  ['anyone can write to', () => files.chmod(directory, 0o702)],
  ['another user owns', () => vi.spyOn(process, 'getuid').mockReturnValue(54_321)],
])('a directory that %s is neither read nor written', async (_, makeInsecure) => {
  await makeInsecure()
  const store = createStore()
  // The second read verifies that a failed check is repeated.
  for (const operation of [
    () => store.get(createKey(1)),
    () => store.get(createKey(1)),
    () => writeRecord(store, 1),
  ])
    await expect(operation()).rejects.toThrow(`others can write to ${directory}`)
})

test('eviction keeps the most recently used files that fit in 90% of maxBytes', async () => {
  const ages = [3, 12, 1, 11, 2, 10, 4, 9, 5, 8, 6, 7]
  for (const age of ages) await createOldFile(createKey(age), age)
  await createOldFile('notes', 100)
  const store = createStore(10)
  await store.get(createKey(12))
  await writeRecord(store, 0)
  expect(await listFiles()).toEqual([...[0, 1, 2, 3, 4, 5, 6, 7, 12].map(createKey), 'notes'])
})

test.each([
  [9, 0],
  [10, 1],
])(
  'with a limit of 10 blocks, a record of %i blocks evicts others only if it is retained',
  async (size, retainedKey) => {
    await createOldFile(createKey(1), 1)
    await writeRecord(createStore(10), 0, 'a'.repeat(size * BLOCK))
    expect(await listFiles()).toEqual([createKey(retainedKey)])
  },
)

test('eviction removes a temporary file only if it is over 10 minutes old', async () => {
  await createOldFile(createTemporaryName(1), 9)
  await createOldFile(createTemporaryName(2), 11)
  await writeRecord(createStore(2), 0)
  expect(await listFiles()).toEqual([createKey(0), createTemporaryName(1)])
})

test('eviction runs again after 5% of maxBytes has been written', async () => {
  const store = createStore(60)
  await writeRecord(store, 0)
  await createOldFile(createTemporaryName(9), 11)
  await writeRecord(store, 1)
  await writeRecord(store, 2)
  expect(await listFiles()).toContain(createTemporaryName(9))
  await writeRecord(store, 3)
  expect(await listFiles()).not.toContain(createTemporaryName(9))
})

test('eviction skips a file that another process has just removed', async () => {
  await createOldFile(createTemporaryName(2), 11)
  vi.spyOn(files, 'readdir').mockResolvedValueOnce([createKey(1), createTemporaryName(2)] as never)
  await writeRecord(createStore(), 0)
  expect(await listFiles()).toEqual([createKey(0)])
})

test('a write reports a failed eviction, and does not wait for one that hangs', async () => {
  const readdir = vi.spyOn(files, 'readdir').mockRejectedValueOnce(new Error('no disk'))
  await expect(writeRecord(createStore(), 1)).rejects.toThrow('no disk')
  readdir.mockImplementationOnce(() => {
    vi.advanceTimersByTime(250)
    return new Promise(() => {})
  })
  await writeRecord(createStore(), 2)
  expect(await listFiles()).toEqual([createKey(1), createKey(2)])
})

test.each([
  ['linux', '/xdg', '/local', '/xdg'],
  ['win32', '', '/local', '/local'],
  ['linux', '', '', join(homedir(), '.cache')],
  ['darwin', '', '', join(homedir(), 'Library/Caches')],
])(
  'the directory on %s with XDG_CACHE_HOME=%s and LOCALAPPDATA=%s is in the user cache directory',
  (platform, xdg, local, base) => {
    vi.stubEnv('XDG_CACHE_HOME', xdg).stubEnv('LOCALAPPDATA', local)
    vi.stubGlobal('process', { ...process, platform })
    expect(resolveCacheDirectory(null)).toBe(resolve(base, 'hoplet'))
    expect(resolveCacheDirectory('mine')).toBe(resolve('mine'))
  },
)
