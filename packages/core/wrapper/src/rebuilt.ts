import { deleteHeader, getHeader, type RequestContext, setHeader } from '@hoplet/message'
import { getBuiltParts, getState, setState } from '@hoplet/step/internal'

/**
 * Runs the request steps again, so that a request that is sent late has fresh cookies and a fresh
 * signature. What wrappers have changed is kept. It works in a client, for a request without a body,
 * in a wrapper that has `rebuilds`. Any other request is returned as it is.
 */
export async function rebuilt(context: RequestContext): Promise<RequestContext> {
  const { rebuild, built: previous, credentials = [] } = getState(context.options)
  if (!rebuild || !previous) return context
  const current = getBuiltParts((await rebuild(context.options)).options)
  const options = { ...context.options, headers: { ...context.options.headers } }
  for (const name in { ...previous.headers, ...current.headers }) {
    if (previous.headers[name] === current.headers[name]) continue
    const [before, after] = [getHeader(previous.headers, name), getHeader(current.headers, name)]
    if (before === after || getHeader(options.headers, name) !== before) continue
    if (after === undefined) deleteHeader(options.headers, name)
    else setHeader(options.headers, name, after)
  }
  if (options.path === previous.path) options.path = current.path
  if (options.signer === previous.signer) options.signer = current.signer
  const wrapperCredentials = credentials.filter((record) => !previous.credentials?.includes(record))
  setState(options, {
    credentials: wrapperCredentials.concat(current.credentials ?? []),
    built: current,
  })
  return { ...context, options }
}
