// Fills a partial file, through as many requests as it takes.

import type { StreamCallResult } from '@hoplet/assemble'
import {
  HopletError,
  type HttpResponse,
  invalidOption,
  originOf,
  statusError,
} from '@hoplet/message'
import { getRangeMismatch, getRangeSpan, getRangeValidator } from '@hoplet/resume'
import { getIdentity, getUnsignedPath } from '@hoplet/rules'
import { callOf, tooLargeError } from '@hoplet/step'
import { type Checkpoint, hashKey, type PartialFile } from './partial-file'

/** The inputs of `fillFile`. */
export interface Transfer {
  file: PartialFile
  /** The URL and credentials in the call's options. */
  optionsKey: string
  /** The limit on the size of the whole file. */
  maxBytes: number
  sendRequest(headers?: object): Promise<StreamCallResult>
  reportProgress(total: number | undefined): void
}

/** The URL and credentials that were sent, including those from a function, a jar or a middleware. */
function getRequestKey({ options, url }: StreamCallResult): string {
  const initial = callOf(options).initialRequest?.options ?? options
  // The query of a redirect's target is omitted, since a signed link differs for each request.
  return JSON.stringify([
    originOf(initial),
    getUnsignedPath(initial),
    getIdentity(initial, []),
    url.split('?')[0],
  ])
}

const isEncoded = ({ headers }: HttpResponse) =>
  !/^(identity)?$/i.test(headers['content-encoding'] ?? '')

function closeResponse({ body, res }: StreamCallResult) {
  ;(body as HttpResponse).destroy?.()
  res.destroy?.()
}

/** Requests the bytes after `file.size`. Resolves a matching 206 or a response with the whole body, or else undefined. */
async function requestRemainder(
  { file, sendRequest }: Transfer,
  { head, salt, requestHash }: Checkpoint,
) {
  const total = getRangeSpan(head)?.total
  // A complete file requests its last byte again, which checks the validator without a 416.
  if (file.size === total) file.size--
  const headers = { range: `bytes=${file.size}-`, 'if-range': getRangeValidator(head) }
  const response = await sendRequest(headers).catch((error) => {
    if (error?.code !== 'ERR_HTTP_STATUS' || ![206, 412, 416].includes(error.statusCode))
      throw error
  })
  if (!response) return undefined
  const { res } = response
  const span = getRangeSpan(res)
  if (res.statusCode === 206) {
    const isContinuation =
      !isEncoded(res) && !getRangeMismatch(head, res, file.size) && (total ?? span?.total)
    if (isContinuation && requestHash === (await hashKey(getRequestKey(response), salt)))
      return response
  } else if (res.statusCode === 200) {
    // Some servers send the remainder with status 200.
    if (span?.total && total && span.total !== total - file.size && !res.headers['content-range'])
      return response
  } else if (![412, 416].includes(res.statusCode)) return response
  closeResponse(response)
  return undefined
}

/** Writes one response to the file. Resolves it, and whether the file is complete. */
async function writeResponse(transfer: Transfer) {
  const { file, optionsKey, maxBytes, sendRequest, reportProgress } = transfer
  const remainder =
    file.checkpoint && file.size ? await requestRemainder(transfer, file.checkpoint) : undefined
  const response = remainder ?? (await sendRequest())
  const { res, options } = response
  try {
    const isPartial = res.statusCode === 206
    if (options.method === 'HEAD')
      throw invalidOption('method', 'cannot be HEAD, whose response has no body to save', options)
    const hasNoContent = res.statusCode === 204 || res.statusCode === 205
    if (res.statusCode >= 300 || hasNoContent || (isPartial && !remainder))
      throw statusError(response)
    let total = isEncoded(res) ? undefined : getRangeSpan(res)?.total
    if (isPartial) total ??= getRangeSpan((file.checkpoint as Checkpoint).head)?.total
    else {
      await file.remove()
      // The offsets of an encoded body are not those of the file.
      const isResumable =
        options.method === 'GET' &&
        res.statusCode === 200 &&
        !isEncoded(res) &&
        getRangeValidator(res)
      if (isResumable && !res.complete)
        await file.saveCheckpoint(res, optionsKey, getRequestKey(response))
    }
    const startSize = file.size
    const checkProgress = () => {
      if (Math.max(file.size, total ?? 0) > maxBytes) throw tooLargeError(maxBytes, response)
      reportProgress(total)
    }
    checkProgress()
    await file.append(response.body as HttpResponse, checkProgress)
    if (isPartial && (file.size === startSize || file.size > Number(total))) {
      await file.remove()
      throw new HopletError(
        'ERR_RESUME',
        'The body of a 206 does not match its Content-Range',
        response,
      )
    }
    return { response, isComplete: !isPartial || file.size === total }
  } catch (error) {
    closeResponse(response)
    if ((error as HopletError | undefined)?.code === 'ERR_TOO_LARGE') await file.remove()
    throw error
  }
}

/** Downloads until the file is complete, and resolves the last response. */
export async function fillFile(transfer: Transfer): Promise<StreamCallResult> {
  for (let hasRestarted = false; ;) {
    try {
      const { response, isComplete } = await writeResponse(transfer)
      if (isComplete) return response
    } catch (error) {
      const { code, cause } = Object(error) as HopletError
      // Unlike the reader of a stream, a file can restart from byte 0 when the server cannot send the remainder.
      const isRangeFailure =
        !transfer.file.checkpoint || !cause || (cause as HopletError).statusCode === 416
      if (code !== 'ERR_RESUME' || !isRangeFailure || hasRestarted) throw error
      hasRestarted = true
      await transfer.file.remove()
    }
  }
}
