// One ES2015 script for hosts that have XMLHttpRequest and nothing else. It defines globals.
// @ts-expect-error: core-js has no declarations
import PolyfillUrl from 'core-js-pure/stable/url/index.js'
// @ts-expect-error: core-js has no declarations
import PolyfillParams from 'core-js-pure/stable/url-search-params/index.js'
import { fetchSync, RequestSync, ResponseSync } from './index.web'
import { ScriptHeaders } from './script-headers'

/** What the script defines. The build makes a top-level variable of each, as QML's global object is frozen. */
export const globals: Record<string, unknown> = {
  fetchSync,
  RequestSync,
  ResponseSync,
  URL: typeof URL === 'function' ? URL : PolyfillUrl,
  URLSearchParams: typeof URLSearchParams === 'function' ? URLSearchParams : PolyfillParams,
  Headers: typeof Headers === 'function' ? Headers : ScriptHeaders,
}

try {
  // For a host that runs scripts inside a function.
  Object.assign(globalThis, globals)
} catch {
  // The global object is frozen, and the top-level variables suffice.
}
