import type { ResponseHeaders } from '@hoplet/message'
import { isSingleHeader, recordRepeatedHeader } from '@hoplet/transport/internal'

/** fetch joins repeated headers with commas. This splits a single-value header whose lines are all equal. */
export function splitEqualLines(headers: ResponseHeaders): void {
  for (const name in headers) {
    const value = headers[name]
    if (typeof value !== 'string' || !value.includes(', ') || !isSingleHeader(name)) continue
    const lines = `${value}, `
    // A periodic string first recurs in its own concatenation at an index equal to its period.
    const period = (lines + lines).indexOf(lines, 1)
    const line = value.slice(0, period - 2)
    headers[name] = line
    if (period < lines.length) recordRepeatedHeader(headers, name, value.slice(period))
  }
}
