// Decides which calls share a grant.

import { LRUCache } from 'lru-cache'
import { Grant, getLookupName } from './grant'
import type { OAuth2Settings } from './settings'

const MAX_GRANTS = 10_000

/** `maxSize` grows on demand, where `max` would preallocate. */
const createCache = <Key extends {}>() =>
  new LRUCache<Key, Grant>({ maxSize: MAX_GRANTS, sizeCalculation: () => 1 })

/**
 * Maps each refresh token to its grant while `recent` or an instance's settings retain that grant.
 */
function createRegistry() {
  const byName = new Map<string, WeakRef<Grant>>()
  const finalizer = new FinalizationRegistry((names: Set<string>) => {
    for (const name of names) if (!byName.get(name)?.deref()) byName.delete(name)
  })
  return { byName, finalizer, recent: createCache<Grant>() }
}

/** All entries and copies of this package share the registry. Its key must change when `Grant` does. */
function getRegistry() {
  const globals = globalThis as Record<symbol, ReturnType<typeof createRegistry> | undefined>
  const key = Symbol.for('hoplet.oauth2.grants.4')
  globals[key] ??= createRegistry()
  return globals[key]
}

/** Its callback must not capture a call's settings, which would then live as long as the grant. */
function createRefreshGrant(namePrefix: string, initialToken: string): Grant {
  const { byName, finalizer } = getRegistry()
  const names = new Set<string>()
  function registerToken(refreshToken: string, evictedToken?: string) {
    byName.set(namePrefix + refreshToken, reference)
    names.add(namePrefix + refreshToken)
    if (evictedToken && names.delete(namePrefix + evictedToken))
      byName.delete(namePrefix + evictedToken)
  }
  const grant = new Grant(initialToken, registerToken)
  const reference = new WeakRef(grant)
  finalizer.register(grant, names)
  registerToken(initialToken)
  return grant
}

const grantsBySettings = /* @__PURE__ */ new WeakMap<object, { name: string; grant: Grant }>()

/** The grant that `refreshToken` belongs to, whether it is current or replaced. */
export function getRefreshGrant(settings: OAuth2Settings, refreshToken: string): Grant {
  const { byName, recent } = getRegistry()
  const name = getLookupName(settings, refreshToken)
  const pinned = grantsBySettings.get(settings)
  const grant =
    (pinned?.name === name ? pinned.grant : byName.get(name)?.deref()) ??
    createRefreshGrant(getLookupName(settings, ''), refreshToken)
  if (pinned?.name !== name) grantsBySettings.set(settings, { name, grant })
  recent.set(grant, grant)
  return grant
}

/** Toolkits share no client-credentials grant, since one may have a mock transport. */
const grantsByToolkit = /* @__PURE__ */ new WeakMap<object, LRUCache<string, Grant>>()

/** The grant for `settings`, whose token has the key `key`. */
export function getOrCreateGrant(settings: OAuth2Settings, key: string, toolkit: object): Grant {
  if (settings.refreshToken) return getRefreshGrant(settings, settings.refreshToken)
  let grants = grantsByToolkit.get(toolkit)
  if (!grants) {
    grants = createCache<string>()
    grantsByToolkit.set(toolkit, grants)
  }
  return grants.get(key) ?? (grants.set(key, new Grant()).get(key) as Grant)
}
