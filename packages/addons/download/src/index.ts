import { createReadStream, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  type AnyClient,
  type ClientParts,
  type OptionsFor,
  optionsFromRequest,
  partsOf,
  type RunningCall,
} from '@hoplet/assemble'
import { integrity } from '@hoplet/integrity'
import {
  abortable,
  abortError,
  checkAmount,
  getHeader,
  HopletError,
  type HttpResponse,
  invalidOption,
  joinSignals,
  type RequestHeaders,
  type RequestOptions,
} from '@hoplet/message'
import { createProgressReporter, type ProgressSettings } from '@hoplet/progress'
import { optionsFromArguments, snapshotOptions } from '@hoplet/rules'
import { lockTarget } from './lock'
import { createFileError, PartialFile } from './partial-file'
import { fillFile } from './transfer'

/** What `download` resolves. */
export interface DownloadResult {
  /** The absolute path of the file. */
  path: string
  /** The size of the whole file. */
  bytes: number
  /** The last response, whose body is consumed. Its status is 206 if it has completed a partial file. */
  res: HttpResponse
  /** The last request, for `toCurl`. It is not enumerable, since it may hold secrets. */
  options: RequestOptions
}

type Options = Record<string, unknown>

/** Locks the file at `path`, or the one that it links to. */
function openTarget(path: string) {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (stats && !stats.isFile())
      throw invalidOption('filePath', `must be a regular file, and ${path} is not`)
    const targetPath = stats ? realpathSync(path) : path
    return { lock: lockTarget(targetPath), file: new PartialFile(targetPath, stats) }
  } catch (error) {
    throw createFileError(path, error)
  }
}

/** Returns the options that `download` sets over the `merged` ones of the caller. */
function getOverrides(parts: ClientParts, merged: Options): Options {
  const headers = (merged.headers ?? {}) as RequestHeaders
  if (getHeader(headers, 'range'))
    throw invalidOption('headers', 'must not have Range: `download` saves the whole body')
  const overrides: Options = {}
  for (const name of ['cache', 'integrity']) if (merged[name]) overrides[name] = false
  if (typeof (merged.progress as ProgressSettings | undefined)?.download === 'function')
    overrides.progress = { download() {} }
  try {
    parts.checkOptions({ resume: true })
    if (merged.resume == null) overrides.resume = true
  } catch {
    // The client has no `resume` middleware.
  }
  return overrides
}

/** Returns the URL and the static credentials in `options`, which are known before a request is built. */
function getOptionsKey({ url, baseUrl, qs, pathParams, auth, headers = {} }: Options): string {
  const query = qs instanceof URLSearchParams ? `${qs}` : qs
  const fields = [
    url,
    baseUrl,
    query,
    pathParams,
    auth,
    getHeader(headers as RequestHeaders, 'authorization'),
  ]
  return JSON.stringify(fields, (_, value) => (typeof value === 'bigint' ? `${value}` : value))
}

/**
 * Saves the body at `url` to `filePath`. It writes a partial file beside it, and renames that when it is
 * complete. A later call resumes the partial file. `integrity`, `maxBytes` and `progress` cover the whole file.
 *
 * It restarts from byte 0 if the validator, URL or credentials differ, the server ignores Range or
 * responds with 416, or the body has a Content-Encoding. `ERR_INTEGRITY` and `ERR_TOO_LARGE` delete
 * the partial file, and a write error such as `ENOSPC` keeps it. HEAD, 204 and 205 are errors.
 * `resume` is on and `cache` is off. The checkpoint file has the validator and salted scrypt hashes
 * of the URL and credentials. The lock needs `node:sqlite`, and is released when its process dies.
 *
 * @example
 * const { bytes } = await download(api, '/large.iso', 'large.iso', { integrity })
 */
export async function download<Client extends AnyClient>(
  client: Client,
  url: string | URL | Request,
  filePath: string | URL,
  options?: OptionsFor<Client>,
): Promise<DownloadResult> {
  const parts = partsOf(client)
  if (!parts)
    throw invalidOption(
      'client',
      "must be one of hoplet's: `client`, `stream`, or what `create` returns",
    )
  if (!(filePath instanceof URL || (typeof filePath === 'string' && filePath)))
    throw invalidOption('filePath', 'must be a path or a file: URL')
  const path = resolve(filePath instanceof URL ? fileURLToPath(filePath) : filePath)
  return await parts.runAsCall(async (call) => {
    const callOptions =
      (url as Request | undefined)?.bodyUsed === undefined
        ? snapshotOptions(optionsFromArguments('download', url, options))
        : await optionsFromRequest(url as Request, [options])
    return await saveFile(parts, call, callOptions, path)
  })
}

/** Downloads to `path`, from the lock to the rename. */
async function saveFile(
  parts: ClientParts,
  call: RunningCall,
  callOptions: Options,
  path: string,
): Promise<DownloadResult> {
  const merged = parts.merge(parts.defaults, callOptions)
  const signal = joinSignals(call.signal, merged.signal as AbortSignal | undefined)
  const requestOptions = { ...callOptions, ...getOverrides(parts, merged), signal }
  const maxBytes = checkAmount('maxBytes', (merged.maxBytes ?? Infinity) as number)
  const checkIntegrity =
    merged.integrity == null || merged.integrity === false
      ? undefined
      : integrity(merged.integrity as string)
  const onProgress = (merged.progress as ProgressSettings | undefined)?.download
  const reporter =
    typeof onProgress === 'function' ? createProgressReporter(onProgress, () => {}) : undefined
  const optionsKey = getOptionsKey(merged)
  const acceptEncoding =
    getHeader((merged.headers ?? {}) as RequestHeaders, 'accept-encoding') ?? 'identity'
  const startTime = performance.now()

  const sendRequest = async (headers: object = {}) => {
    if (call.signal.aborted) throw abortError(call.signal)
    const request: Options = {
      ...requestOptions,
      ...parts.merge(
        { headers: callOptions.headers },
        { headers: { 'accept-encoding': acceptEncoding, ...headers } },
      ),
    }
    // One deadline covers all requests.
    if (typeof merged.deadline === 'number' && merged.deadline > 0)
      request.deadline = Math.max(1, merged.deadline - Math.floor(performance.now() - startTime))
    return await call.admit(() => parts.stream(request))
  }

  const { lock, file } = openTarget(path)
  using _lock = lock
  try {
    const reportProgress = (total?: number) => reporter?.report({ bytes: file.size, total })
    await file.load(optionsKey)
    const response = await fillFile({ file, optionsKey, maxBytes, sendRequest, reportProgress })
    const { res } = response
    if (reporter) await abortable(reporter.settled(), signal, response.options)
    if (checkIntegrity) {
      const body = createReadStream(file.path, { highWaterMark: 1024 * 1024 })
      const checked = await checkIntegrity({ options: response.options, res, body })
      for await (const _chunk of checked.body)
        if (signal.aborted) throw abortError(signal, response.options)
    }
    if (signal.aborted) throw abortError(signal, response.options)
    await file.commit()
    const result = { path, bytes: file.size, res, options: response.options }
    return Object.defineProperty(result, 'options', { enumerable: false })
  } catch (error) {
    const isCorrupt = (error as { code?: unknown } | undefined)?.code === 'ERR_INTEGRITY'
    if (isCorrupt || (!file.checkpoint && file.isModified)) await file.remove()
    if (error instanceof HopletError && merged.meta && !error.meta)
      Object.defineProperty(error, 'meta', {
        value: merged.meta,
        writable: true,
        configurable: true,
      })
    throw error
  }
}
