import { HopletError } from '@hoplet/message'
import { getHeaderLines } from '@hoplet/transport/internal'
import { bufferSync } from '../clients'
import type { Content } from './body'
import type { RequestSync } from './request'

/** Makes a request through the worker. */
export function exchange({ url, method, headers, redirect: mode }: RequestSync, body: Content) {
  // fetch follows for every method, and turns only a POST into a GET.
  const redirect =
    mode === 'follow' ? { all: true, method: method !== 'POST' } : mode === 'error' && mode
  try {
    const {
      res,
      body: bytes,
      ...result
    } = bufferSync({ url, method, headers, body, redirect, status: false })
    return {
      status: res.statusCode,
      statusText: res.statusMessage,
      headers: getHeaderLines(res.headers),
      url: result.url,
      redirected: result.redirected,
      bytes,
    }
  } catch (cause) {
    throw cause instanceof HopletError
      ? new TypeError(`fetch failed: ${cause.message}`, { cause })
      : cause
  }
}
