import { type CacheMode, defaultHeader, type RequestHeaders } from '@hoplet/message'

/** Adds the headers with which fetch sends its cache `mode` to intermediate caches. */
export function addCacheModeHeaders(headers: RequestHeaders, mode: CacheMode): void {
  if (mode === 'no-cache') defaultHeader(headers, 'cache-control', 'max-age=0')
  if (mode !== 'no-store' && mode !== 'reload') return
  defaultHeader(headers, 'cache-control', 'no-cache')
  defaultHeader(headers, 'pragma', 'no-cache')
}
