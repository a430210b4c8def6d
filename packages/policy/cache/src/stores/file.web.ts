// The build for runtimes without node:fs.
import { invalidOption } from '@hoplet/message'

/** Always throws, since this build has no file system. */
export function resolveCacheDirectory(): never {
  throw invalidOption('cache', "cannot be 'file' with hoplet/fetch; use 'memory' or a store")
}

export { resolveCacheDirectory as createFileStore }
