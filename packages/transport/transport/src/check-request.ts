import { abortError, invalidOption, type RequestOptions } from '@hoplet/message'
import { isValidHeader } from '@hoplet/message/internal'
import { describeValue } from '@hoplet/rules'

/** Throws if a request is aborted, has no target, or is not valid HTTP. */
export function checkRequest(options: RequestOptions): void {
  const { protocol, hostname, port, socketPath, method, headers } = options
  const signal = options.signal
  if (signal?.aborted) throw abortError(signal, options)
  if (!hostname && !port && !socketPath) throw invalidOption('url', 'is missing', options)
  if (protocol !== 'http:' && protocol !== 'https:') {
    throw invalidOption('protocol', 'must be http: or https:', options)
  }
  if (method !== 'GET' && !isValidHeader(method, ''))
    throw invalidOption('method', 'must be an HTTP token', options)
  checkInit(options.init)
  const credentials = options.credentials ?? (options.init as RequestInit | undefined)?.credentials
  if (credentials != null && !/^(omit|same-origin|include)$/.test(credentials)) {
    const problem = `must be 'omit', 'same-origin' or 'include', not ${describeValue(credentials)}`
    throw invalidOption('credentials', problem, options)
  }
  for (const name in headers) {
    if (!isValidHeader(name, headers[name])) {
      const problem = `has an invalid entry ${JSON.stringify(name)}: its name must be a token, and its value one line of Latin-1 text`
      throw invalidOption('headers', problem, options)
    }
  }
}

/** Throws for a key of `init` that hoplet sets itself. */
function checkInit(init: object | undefined): void {
  for (const name in init)
    if (/^(method|headers|body|signal|redirect)$/.test(name) && init[name as never] != null)
      throw invalidOption(`init.${name}`, `is ignored; use the option \`${name}\``)
}
