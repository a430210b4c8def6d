import { promises as files } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { getErrorCode } from '@hoplet/message'
import { createRandomToken } from '@hoplet/payload'
import type { CacheStore } from '../settings'

/** Only matching files are removed, so the directory may contain others. */
const CACHE_FILE_NAME = /^hoplet-[\da-f]{64}(\.[\da-f]{32}\.tmp)?$/
const BLOCK_BYTES = 4096
/** A temporary file this old was left by a process that died while writing it. */
const ABANDONED_MS = 10 * 60_000
/**
 * How long a write waits for the eviction that it triggered, which takes longer in a large
 * directory.
 */
const EVICTION_WAIT_MS = 250

const getDiskSize = (size: number) => Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES

function ignoreMissing(error: unknown): undefined {
  if (getErrorCode(error, '') !== 'ENOENT') throw error
}

/** Resolves `option`, which defaults to `hoplet` in the user's cache directory. */
export function resolveCacheDirectory(option: string | null | undefined): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const homeCachePath = process.platform === 'darwin' ? 'Library/Caches' : '.cache'
  return resolve(
    option ?? join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), homeCachePath), 'hoplet'),
  )
}

/** Anyone who can write to the directory could forge cached responses. */
async function checkPermissions(directory: string) {
  await files.mkdir(directory, { recursive: true, mode: 0o700 })
  const { uid, mode } = await files.stat(directory)
  if (process.getuid && (uid !== process.getuid() || mode & 0o022)) {
    throw new Error(
      `others can write to ${directory}; set \`cache.folder\` to a directory that only you can write to`,
    )
  }
}

const listCacheFiles = async (directory: string) =>
  ((await files.readdir(directory).catch(ignoreMissing)) ?? []).filter((name) =>
    CACHE_FILE_NAME.test(name),
  )

/** Removes the least recently used files until the rest total at most `targetBytes`. */
async function evictFiles(directory: string, targetBytes: number) {
  const cacheFiles: { path: string; size: number; usedAt: number }[] = []
  for (const name of await listCacheFiles(directory)) {
    const path = join(directory, name)
    const stats = await files.stat(path).catch(ignoreMissing)
    if (!stats) continue
    if (!name.endsWith('.tmp'))
      cacheFiles.push({ path, size: getDiskSize(stats.size), usedAt: stats.mtimeMs })
    else if (Date.now() - stats.mtimeMs > ABANDONED_MS) await files.rm(path, { force: true })
  }
  let total = 0
  for (const { path, size } of cacheFiles.sort((a, b) => b.usedAt - a.usedAt)) {
    // A file that exceeds `targetBytes` by itself must not evict all older files.
    const isTooLarge = size > targetBytes
    if (!isTooLarge) total += size
    if (isTooLarge || total > targetBytes) await files.rm(path, { force: true })
  }
}

/** Stores each record in one file, which is written atomically. */
export function createFileStore(directory: string, maxBytes: number): CacheStore {
  let isChecked = false
  // Other processes write too, so the directory is measured again after each 5% of `maxBytes`.
  let bytesSinceEviction = Infinity
  return {
    async get(key) {
      if (!isChecked) await checkPermissions(directory)
      isChecked = true
      const path = join(directory, key)
      const text = await files.readFile(path, 'utf8').catch(ignoreMissing)
      if (text !== undefined) await files.utimes(path, new Date(), new Date()).catch(() => {})
      return text
    },
    async set(key, value) {
      await checkPermissions(directory)
      const temporary = join(directory, `${key}.${createRandomToken()}.tmp`)
      try {
        await files.writeFile(temporary, value, { mode: 0o600, flag: 'wx' })
        await files.rename(temporary, join(directory, key))
      } catch (error) {
        await files.rm(temporary, { force: true })
        throw error
      }
      bytesSinceEviction += getDiskSize(value.length)
      if (bytesSinceEviction < maxBytes / 20) return
      bytesSinceEviction = 0
      await new Promise((resolve, reject) => {
        setTimeout(resolve, EVICTION_WAIT_MS).unref()
        evictFiles(directory, maxBytes * 0.9).then(resolve, reject)
      })
    },
    delete: (key) => files.rm(join(directory, key), { force: true }),
    async clear() {
      for (const name of await listCacheFiles(directory))
        await files.rm(join(directory, name), { force: true })
    },
  }
}
