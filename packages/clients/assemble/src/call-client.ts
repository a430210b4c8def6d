import { type HttpResponse, invalidOption, joinSignals } from '@hoplet/message'
import { withWholeResult } from './clients'

type MaybeSignal = AbortSignal | null | undefined

/** What any client resolves. One that is not hoplet's may have only `body`. */
export interface WholeResult {
  body: unknown
  res?: HttpResponse
}

/**
 * Calls any kind of client, and resolves the whole result. Each of `signals` aborts the call, as does
 * the one in `options`.
 *
 * @example
 * const { body } = await callClient(api.json, { url: '/users' }, unmounting.signal)
 */
export async function callClient(
  client: unknown,
  options: object,
  ...signals: MaybeSignal[]
): Promise<WholeResult> {
  const call = withWholeResult(client)
  let { signal } = options as { signal?: MaybeSignal }
  for (const other of new Set(signals))
    if (other && other !== signal) signal = joinSignals(other, signal)
  const result: WholeResult | undefined = await call(signal ? { ...options, signal } : options)
  if ('body' in Object(result) || result?.res) return result
  throw invalidOption(
    'client',
    'must resolve a result with `body`; pass a client or an instance itself',
  )
}
