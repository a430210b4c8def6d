import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { invalidOption } from '@hoplet/message'

/**
 * The URL of `module`, whose option is named `option` in errors. A relative path is resolved against the
 * working directory.
 */
export function toModuleUrl(option: string, module: string | URL): string {
  if (typeof module !== 'string' && typeof module?.href !== 'string')
    throw invalidOption(option, "needs a module's path or URL")
  const isUrl = typeof module !== 'string' || /^(file|data|node):/.test(module)
  return String(isUrl ? module : pathToFileURL(resolve(module)))
}

/** Module namespaces by URL. `import()` of a loaded module still resolves its URL, which costs more than a small call. */
const namespaces = new Map<string, Record<string, unknown>>()

/** Imports a module's exported function, bound to the object that exports it. */
export async function importFunction(
  option: string,
  url: string,
  name = 'default',
): Promise<(...args: unknown[]) => unknown> {
  const namespace = namespaces.get(url) ?? (await import(url))
  namespaces.set(url, namespace)
  // CommonJS has its exports one level down, and a transpiled default export is one more.
  const receivers = [namespace, namespace.default, namespace.default?.default]
  const exported = receivers.find((receiver) => typeof receiver?.[name] === 'function')?.[name]
  if (!exported) throw invalidOption(option, `found no function exported as "${name}" by ${url}`)
  // Node copies some exports of CommonJS to the namespace, whose `this` is still `module.exports`.
  return exported.bind(receivers.reverse().find((receiver) => receiver?.[name] === exported))
}
