import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { toModuleUrl } from '@hoplet/serialization'
import { packArguments, unwrapPayload } from './thread/boundary'
import { runJob } from './thread/bridge'

/** The path of the caller of `makeSync`, or a path in the working directory for code without a file. */
function getCallerFile(): string {
  const { prepareStackTrace } = Error
  const trace: { stack?: string | null } = {}
  Error.prepareStackTrace = (_, [site]) => site?.getFileName()
  Error.captureStackTrace(trace, makeSync)
  const name = trace.stack ?? ''
  Error.prepareStackTrace = prepareStackTrace
  const path = name.startsWith('file:') ? fileURLToPath(name) : name
  return isAbsolute(path) ? path : join(process.cwd(), 'index.js')
}

/**
 * Makes an async function synchronous by running it on a worker thread. It is sent as source text, so it
 * cannot use its outer scope, and must import its own dependencies.
 *
 * Its imports resolve from the calling file. A module may be ESM or CommonJS, stays loaded, and is
 * the function's `this`; a relative path is from the working directory. The worker also runs
 * `--import` and `--require` modules, unless one makes a synchronous call. If it dies, the call
 * fails with `ERR_WORKER` and the next gets a new one.
 *
 * @example
 * const get = makeSync(async (url: string) => (await (await import('hoplet')).client({ url })).body)
 */
export function makeSync<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Awaited<Result>
/**
 * Makes a module's export synchronous, by default its default export. The module stays loaded in the
 * worker. A relative path is resolved against the working directory.
 *
 * @example
 * const get = makeSync<[id: number], User>(new URL('./api.js', import.meta.url), 'getUser')
 */
export function makeSync<Args extends unknown[] = unknown[], Result = unknown>(
  module: string | URL,
  name?: string,
): (...args: Args) => Result
export function makeSync(target: string | URL | ((...args: never[]) => unknown), name = 'default') {
  const job =
    typeof target === 'function'
      ? ({ kind: 'function', source: String(target), filename: getCallerFile() } as const)
      : ({ kind: 'module', name, url: toModuleUrl('makeSync', target) } as const)
  return (...args: unknown[]) => unwrapPayload(runJob({ ...job, args: packArguments(args) }))
}
