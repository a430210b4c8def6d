/** The global `process`, except in Next.js's Edge Runtime, where all its functions throw. */
export const getNodeProcess = (): Partial<NodeJS.Process> | undefined =>
  'EdgeRuntime' in globalThis ? undefined : globalThis.process

/** A Node built-in module, if the runtime has it. A static import would break browser bundlers. */
export const getBuiltinModule = ((name: string) => getNodeProcess()?.getBuiltinModule?.(name)) as <
  Name extends keyof Builtins,
>(
  name: Name,
) => Builtins[Name] | undefined

interface Builtins {
  async_hooks: typeof import('node:async_hooks')
  crypto: typeof import('node:crypto')
  diagnostics_channel: typeof import('node:diagnostics_channel')
  fs: typeof import('node:fs')
  timers: typeof import('node:timers')
}
