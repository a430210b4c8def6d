import { invalidOption, type RequestOptions, unsupportedOption } from '@hoplet/message'
import { describeValue } from '@hoplet/rules'
import { FETCH_OPTIONS } from '@hoplet/step/internal'
import { getNodeProxy } from '@hoplet/transport/internal'

/** Throws for `proxy: false` if Node's fetch would use the global proxy, which it cannot bypass. */
function checkProxyBypass(options: RequestOptions): void {
  if (!options.bypassesProxy || options.fetch) return
  const library = options.protocol === 'https:' ? 'https' : 'http'
  const agent = globalThis.process?.getBuiltinModule?.(library)?.globalAgent
  if (agent && getNodeProxy(agent, options))
    throw unsupportedOption('proxy: false', "fetch under Node's proxy; use NO_PROXY", options)
}

/** The caller's settings for fetch itself. Throws for a value that fetch rejects. */
export function getFetchSettings(options: RequestOptions): RequestInit {
  checkProxyBypass(options)
  const settings: RequestInit = { ...options.init }
  for (const name of FETCH_OPTIONS) {
    if (options[name] == null) continue
    const setting = { [name]: options[name] }
    try {
      new Request('http://localhost', setting)
    } catch (cause) {
      const problem = `must be a value that fetch accepts, not ${describeValue(options[name])}`
      throw invalidOption(name, problem, options, cause)
    }
    Object.assign(settings, setting)
  }
  return settings
}
