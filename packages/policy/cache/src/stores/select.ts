import type { CacheSettings } from '../settings'
import { EntryStorage } from '../storage'
import { createFileStore, resolveCacheDirectory } from './file'
import { createEncodedRecords } from './format'
import { createMemoryRecords } from './memory'
import type { Records } from './records'

const MIB = 1024 * 1024
const storages = /* @__PURE__ */ new WeakMap<object, Map<unknown, EntryStorage>>()

function getOrCreateStorage(
  owner: object,
  name: unknown,
  createRecords: () => Records,
): EntryStorage {
  let storagesByName = storages.get(owner)
  if (!storagesByName) {
    storagesByName = new Map()
    storages.set(owner, storagesByName)
  }
  if (!storagesByName.has(name)) storagesByName.set(name, new EntryStorage(createRecords()))
  return storagesByName.get(name) as EntryStorage
}

/**
 * Returns the storage for the settings. Calls share it when they have the same store, `folder` or
 * `scope`.
 */
export function getStorage(
  { store, folder, maxBytes }: CacheSettings,
  scope: object,
): EntryStorage {
  if (store && typeof store === 'object')
    return getOrCreateStorage(store, 'own', () => createEncodedRecords(store))
  if (store !== 'file')
    return getOrCreateStorage(scope, maxBytes ?? 0, () => createMemoryRecords(maxBytes ?? 64 * MIB))
  const path = resolveCacheDirectory(folder)
  return getOrCreateStorage(storages, `${maxBytes} ${path}`, () =>
    createEncodedRecords(createFileStore(path, maxBytes ?? 256 * MIB)),
  )
}
