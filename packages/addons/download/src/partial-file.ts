// The partial file beside the target, and the checkpoint from which a later call resumes it.

import { randomUUID, scrypt } from 'node:crypto'
import { once } from 'node:events'
import { createWriteStream, type Stats } from 'node:fs'
import { open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { finished } from 'node:stream/promises'
import { getErrorCode, getErrorMessage, HopletError, type HttpResponse } from '@hoplet/message'

const WRITE_BUFFER_BYTES = 4 * 1024 * 1024
const CHECKPOINT_HEADERS = ['etag', 'last-modified', 'date', 'content-length']

/** The response whose body the partial file starts with, and hashes of the options and the request behind it. */
export interface Checkpoint {
  head: Pick<HttpResponse, 'statusCode' | 'statusMessage' | 'headers'>
  salt: string
  optionsHash: string
  requestHash: string
}

/** Hashes `key` with scrypt, since it may contain a password. */
export const hashKey = (key: string, salt: string): Promise<string> =>
  new Promise((resolve, reject) =>
    scrypt(key, salt, 32, { cost: 4096 }, (error, hash) =>
      error ? reject(error) : resolve(hash.toString('base64')),
    ),
  )

/** Wraps a file system error. The result keeps the code of `cause`, such as ENOSPC. */
export const createFileError = (path: string, cause: unknown): HopletError =>
  cause instanceof HopletError
    ? cause
    : new HopletError(
        getErrorCode(cause, 'EIO'),
        `Cannot save the download to ${path}: ${getErrorMessage(cause)}`,
        { cause },
      )

/** The incomplete download of `targetPath`. The caller must hold its lock. */
export class PartialFile {
  readonly path: string
  readonly #checkpointPath: string
  checkpoint: Checkpoint | undefined
  size = 0
  /** Whether this call has written to the file. */
  isModified = false

  constructor(
    private readonly targetPath: string,
    private readonly existingTarget: Stats | undefined,
  ) {
    this.path = `${targetPath}.hoplet-part`
    this.#checkpointPath = `${targetPath}.hoplet-checkpoint`
  }

  #throwFileError = (cause: unknown): never => {
    throw createFileError(this.targetPath, cause)
  }

  /** Reads the checkpoint, and ignores one that is invalid or was saved for another `optionsKey`. */
  async load(optionsKey: string): Promise<void> {
    try {
      const checkpoint: Checkpoint = JSON.parse(await readFile(this.#checkpointPath, 'utf8'))
      if (
        !checkpoint.head.headers ||
        checkpoint.optionsHash !== (await hashKey(optionsKey, checkpoint.salt))
      )
        return
      this.size = (await stat(this.path)).size
      this.checkpoint = checkpoint
    } catch {
      // The download starts from byte 0.
    }
  }

  /** Deletes the checkpoint and then the file, so that a checkpoint never describes other bytes. */
  async remove(): Promise<void> {
    this.checkpoint = undefined
    this.size = 0
    for (const path of [this.#checkpointPath, this.path])
      await rm(path, { force: true }).catch(this.#throwFileError)
  }

  async saveCheckpoint(res: HttpResponse, optionsKey: string, requestKey: string): Promise<void> {
    const salt = randomUUID()
    const [optionsHash, requestHash] = await Promise.all([
      hashKey(optionsKey, salt),
      hashKey(requestKey, salt),
    ])
    const headers = Object.fromEntries(CHECKPOINT_HEADERS.map((name) => [name, res.headers[name]]))
    const checkpoint = {
      head: { statusCode: 200, statusMessage: 'OK', headers },
      salt,
      optionsHash,
      requestHash,
    }
    await writeFile(this.#checkpointPath, JSON.stringify(checkpoint), { mode: 0o600 }).catch(
      this.#throwFileError,
    )
    this.checkpoint = checkpoint
  }

  /** Writes `body` at `size`, and calls `onChunk` after each chunk. If `body` fails, the received bytes are still written. */
  async append(body: HttpResponse, onChunk: () => void): Promise<void> {
    this.isModified = true
    const file = createWriteStream(this.path, {
      flags: this.size ? 'r+' : 'wx',
      start: this.size,
      mode: this.existingTarget && (this.existingTarget.mode & 0o777) | 0o600,
      highWaterMark: WRITE_BUFFER_BYTES,
    })
    file.on('error', (error) => body.destroy?.(error))
    try {
      for await (const chunk of body) {
        if (file.errored) break
        if (!file.write(chunk)) await once(file, 'drain')
        this.size += chunk.length
        onChunk()
      }
    } finally {
      await finished(file.end()).catch(this.#throwFileError)
    }
  }

  /** Renames the file to the target. A file that replaces another is synced first, and takes its permissions. */
  async commit(): Promise<void> {
    try {
      if (this.existingTarget) {
        await using handle = await open(this.path, 'r+')
        await handle.chmod(this.existingTarget.mode & 0o777)
        await handle.sync()
      }
      await rename(this.path, this.targetPath)
      await rm(this.#checkpointPath, { force: true })
    } catch (error) {
      this.#throwFileError(error)
    }
  }
}
