import { createRandomToken, getBuiltinModule, toBase64 } from '@hoplet/payload'

const tokens = /* @__PURE__ */ new WeakMap<object, string>()

/** A random key for the object identity of `value`. It matches no key from another process. */
export function getObjectKey(value: object): string {
  if (!tokens.has(value)) tokens.set(value, createRandomToken())
  return tokens.get(value) as string
}

/** The digests of recent texts. A `ca`, `cert` and `key` would otherwise be hashed for each request. */
const digests = /* @__PURE__ */ new Map<string, string>()
const MAX_DIGESTS = 8

/** The SHA-256 of `text`, or `text` itself where the runtime has no synchronous hash. */
function computeDigest(text: string): string {
  let digest = digests.get(text)
  if (digest) return digest
  digest = getBuiltinModule('crypto')?.hash('sha256', text, 'base64') ?? text
  if (digests.size >= MAX_DIGESTS) digests.clear()
  digests.set(text, digest)
  return digest
}

const listKeys = /* @__PURE__ */ new WeakMap<object, { items: unknown[]; key: string }>()

/** Memoized, since a list of root certificates is long and is reused by many calls. */
function getListKey(list: unknown[]): string {
  const cached = listKeys.get(list)
  if (
    cached?.items.length === list.length &&
    cached.items.every((item, index) => item === list[index])
  )
    return cached.key
  const key = `[${getSettingKey(list.map(getSettingKey).join())}]`
  if (list.every((item) => typeof item === 'string')) listKeys.set(list, { items: [...list], key })
  return key
}

/**
 * A key for a setting: data by its content, other objects by their `cacheKey` or else their
 * identity.
 */
export function getSettingKey(value: unknown): string {
  if (Array.isArray(value)) return getListKey(value)
  if (ArrayBuffer.isView(value)) return getSettingKey(toBase64(value as Uint8Array))
  if (Object(value) !== value) {
    const text = String(value)
    return `${text.length}:${text.length > 256 ? computeDigest(text) : text}`
  }
  const { cacheKey, constructor: Class } = value as { cacheKey?: unknown }
  if (typeof cacheKey === 'string') return `=${getSettingKey(cacheKey)}`
  return Class === Object
    ? getListKey(Object.entries(value as object))
    : getObjectKey(value as object)
}
