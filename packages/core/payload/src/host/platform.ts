/** Whether the runtime is a browser window or worker. No other has this global. */
export const isBrowser = (): boolean => 'crossOriginIsolated' in globalThis

/** Parses a URL, or returns undefined if `text` is invalid. React Native has no `URL.parse`. */
export function parseUrl(text: unknown, base?: string): URL | undefined {
  try {
    return new URL(String(text), base)
  } catch {
    return undefined
  }
}
