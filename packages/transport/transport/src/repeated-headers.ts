import type { ResponseHeaders } from '@hoplet/message'

const REPEATED = /* @__PURE__ */ Symbol('hoplet.repeated')
type Lines = [name: string, value: string][]

/** Records an additional line of a single-value header. A fetch Response exposes all lines. */
export function recordRepeatedHeader(
  headers: ResponseHeaders & { [REPEATED]?: Lines },
  name: string,
  value: string,
): void {
  const lines = [...(headers[REPEATED] ?? []), [name, value]]
  Object.defineProperty(headers, REPEATED, { value: lines, configurable: true })
}

/** A response's headers as the pairs that `Headers` takes, one for each Set-Cookie. */
export function getHeaderLines(headers: ResponseHeaders & { [REPEATED]?: Lines }): Lines {
  const lines: Lines = []
  for (const name of Object.keys(headers)) {
    const values = headers[name] ?? []
    if (typeof values === 'string') lines.push([name, values])
    else for (const value of [values].flat()) lines.push([name, value])
  }
  return headers[REPEATED] ? lines.concat(headers[REPEATED]) : lines
}

/** Whether node:http keeps only the first line of the header `name`. */
export const isSingleHeader = (name: string): boolean =>
  /^(age|content-(length|type)|etag|expires|last-modified|location|retry-after|server)$/.test(name)
