// Node has no file lock, but its SQLite takes one from the operating system, which releases it when
// the process dies. So no lock is ever stale.

import { closeSync, openSync, rmSync, statSync } from 'node:fs'
import { HopletError, invalidOption } from '@hoplet/message'

const SQLITE_BUSY = 5

const getInode = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino

/** Locks `targetPath` against all threads and processes until disposal. Throws `ERR_FILE_LOCKED` if it is locked. */
export function lockTarget(targetPath: string): Disposable {
  const lockPath = `${targetPath}.hoplet-lock`
  const sqlite = process.getBuiltinModule('node:sqlite')
  if (!sqlite)
    throw invalidOption(
      'download',
      'needs node:sqlite to lock the file, and this runtime lacks it or has disabled it',
    )
  for (;;) {
    try {
      // Unlike SQLite, this reports ENOENT or EACCES. It must not open an existing file, since closing
      // any descriptor of a file releases the process's locks on it.
      closeSync(openSync(lockPath, 'wx'))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
    const inode = getInode(lockPath)
    const database = new sqlite.DatabaseSync(lockPath)
    try {
      database.exec('PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE')
    } catch (error) {
      database.close()
      if ((error as { errcode?: number }).errcode !== SQLITE_BUSY) throw error
      throw new HopletError('ERR_FILE_LOCKED', `Another download is writing to ${targetPath}`)
    }
    // The previous owner may have deleted the file between the open and the lock.
    if (inode !== undefined && inode === getInode(lockPath))
      return {
        [Symbol.dispose]() {
          // Windows cannot delete an open database, so there the empty file remains.
          if (process.platform !== 'win32') rmSync(lockPath, { force: true })
          database.close()
        },
      }
    database.close()
  }
}
