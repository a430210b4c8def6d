/** An environment variable, or undefined if the runtime has none or denies access. */
export function getEnvironmentVariable(name: string): string | undefined {
  const { process, Deno } = globalThis as typeof globalThis & { Deno?: DenoGlobal }
  // Without the permission, Deno would prompt the user or throw.
  const permission = Deno?.permissions?.querySync?.({ name: 'env', variable: name })
  return permission && permission.state !== 'granted' ? undefined : process?.env?.[name]
}

interface DenoGlobal {
  permissions?: { querySync?(descriptor: object): { state: string } }
}

/**
 * Whether the runtime is Cloudflare's workerd, where one request cannot await I/O that another
 * started.
 */
export const isWorkerd = (): boolean => 'WebSocketPair' in globalThis
