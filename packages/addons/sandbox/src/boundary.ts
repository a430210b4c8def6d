import { invalidOption } from '@hoplet/message'
import {
  type CreateError,
  fromWire,
  pack,
  type Rules,
  toWire,
  unpack,
  type Wire,
} from '@hoplet/serialization'

/**
 * The values that may be passed in either direction. The sandbox also evaluates this function's source.
 * Class instances are rejected, since their fields may be secret.
 */
export const createBoundaryRules = (createError: CreateError): Rules => ({
  createError,
  usesToJson: (kind) => kind !== 'Buffer' && kind !== 'URL',
  describeUnsupported: (kind, _, description) =>
    /^(instance|URL.*|Headers|FormData|Blob|File|DOMException|SharedArrayBuffer)$/.test(kind) &&
    description,
})

const createError: CreateError = (path, description) =>
  invalidOption(path, `is ${description}, which cannot be passed to or from the sandbox`)

/** Serializes a value for the sandbox. Its path starts with `name`. */
export const serialize = (value: unknown, name: string, extraRules?: Partial<Rules>): Wire =>
  toWire(pack(value, name, { ...createBoundaryRules(createError), ...extraRules }))

/** Deserializes a value from the sandbox, and throws if its expanded size exceeds `maxSize`. */
export function deserialize(wire: Wire, name: string, maxSize: number): unknown {
  const value = unpack(fromWire(wire), name, createError, { Buffer })
  if (getExpandedSize(value) <= maxSize) return value
  throw createError(
    name,
    'larger than `maxMemoryBytes` with its array holes and shared references expanded',
  )
}

/** The shallow size of `value`, and its children. */
function measureShallow(value: object): [size: number, children: unknown[]] {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return [value.byteLength, []]
  if (value instanceof String || value instanceof RegExp) return [String(value).length, []]
  if (value instanceof Map || value instanceof Set) return [1, [...value.entries()].flat()]
  if (Array.isArray(value)) return [1 + value.length, Object.values(value)]
  const keys = Object.getOwnPropertyNames(value)
  return [1 + keys.join('').length, keys.map((key) => Reflect.get(value, key))]
}

/**
 * The approximate length of `root` with each shared reference expanded. A few objects that each refer to
 * the previous one twice would otherwise hang any code that prints them.
 */
export function getExpandedSize(root: unknown): number {
  const sizes = new Map<unknown, number>()
  const rootFrame = { value: undefined as unknown, size: 0, children: [root] }
  const stack = [rootFrame]
  for (
    let frame = rootFrame;
    frame !== rootFrame || rootFrame.children.length;
    frame = stack.at(-1) as typeof rootFrame
  ) {
    if (!frame.children.length) {
      sizes.set(frame.value, frame.size)
      stack.pop()
      ;(stack.at(-1) as typeof rootFrame).size += frame.size
      continue
    }
    const value = frame.children.pop()
    if (typeof value !== 'object' || !value)
      frame.size += typeof value === 'string' ? value.length : 1
    else if (sizes.has(value)) frame.size += sizes.get(value) as number
    else {
      const [size, children] = measureShallow(value)
      // Until it is measured, a reference to it is a cycle and counts as 1.
      sizes.set(value, 1)
      stack.push({ value, size, children })
    }
  }
  return rootFrame.size
}
