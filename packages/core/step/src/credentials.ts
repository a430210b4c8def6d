// Credentials are recorded as their middleware sets them, so that no rule has to infer them.

import { getHeader, isContext, mergeHeaders, type RequestOptions } from '@hoplet/message'
import { findOptions, getState, setState } from './state'

/** What one middleware with `isCredential` has added to a request. */
export interface CredentialRecord {
  readonly name: string
  /** The headers that it has set, by their lower-case names. */
  readonly headers: Readonly<Record<string, string>>
  /** The parameters that it has added to the query, each as it is sent: `name=value`. */
  readonly query: readonly string[]
  /** The `signer` that it has set, whose result replaces these headers and parameters in cache keys. */
  readonly identity?: (() => string) | undefined
}

const NONE: readonly never[] = []

/** The options in a middleware's input. Of a call's options, only the headers can hold a credential. */
function getCredentialParts(input: unknown): Pick<RequestOptions, 'headers' | 'path' | 'signer'> {
  if (isContext(input)) return input.options
  const options = findOptions(input) as RequestOptions | undefined
  return { headers: mergeHeaders({}, options?.headers) } as RequestOptions
}

const splitPairs = (path = '') => path.split(/[?&]/).slice(1)

/**
 * Captures `input` before a credential middleware runs. The returned function takes that
 * middleware's output, and adds the difference to its credential records.
 */
export function startRecording(name: string, input: unknown): <Output>(output: Output) => Output {
  const { headers: inputHeaders, path, signer } = getCredentialParts(input)
  const previousHeaders = { ...inputHeaders }
  const { credentials: previousRecords = NONE } = getState(findOptions(input) ?? {})
  return (output) => {
    const after = getCredentialParts(output)
    const options = findOptions(output) ?? {}
    const { credentials = NONE } = getState(options)
    // A credential step that this middleware has called has its own record.
    const nested =
      credentials === previousRecords
        ? NONE
        : credentials.filter((record) => !previousRecords.includes(record))
    const isSigned =
      after.signer !== signer && !nested.some(({ identity }) => identity === after.signer)
    // A companion may have recorded the identity earlier.
    let identity = isSigned
      ? after.signer
      : previousRecords.find((record) => record.name === name)?.identity
    const headers: Record<string, string> = {}
    for (const key in after.headers) {
      if (after.headers[key] === previousHeaders[key]) continue
      // A new string is slow as a property name.
      const header = key === 'Authorization' ? 'authorization' : key.toLowerCase()
      const previous = getHeader(previousHeaders, key)
      const value = getHeader(after.headers, key)
      if (!value || value === previous || nested.some((record) => record.headers[header] === value))
        continue
      headers[header] = value
      // A signer cannot identify a header that also holds another source's value, as Cookie may.
      if (previous && value.includes(previous)) identity = undefined
    }
    const isNew = (pair: string) =>
      !splitPairs(path).includes(pair) && !nested.some(({ query }) => query.includes(pair))
    const query = after.path === path ? NONE : splitPairs(after.path).filter(isNew)
    const record = { name, headers, query, identity }
    // `slice` drops the spare capacity, which a queued request would keep.
    setState(options, { credentials: [...previousRecords, ...nested, record].slice() })
    return output
  }
}
