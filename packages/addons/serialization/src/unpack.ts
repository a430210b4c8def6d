import type { CreateError, Packed } from './format'

type Fields = Record<string | number, unknown>
type Class = (new (...details: unknown[]) => object) & { BYTES_PER_ELEMENT?: number }

/**
 * The inverse of `pack`. `classes` has the host's classes that ECMAScript lacks. The sandbox evaluates
 * this function's source, so it must be self-contained. `packed` is untrusted: it can name only the
 * classes listed here, and refer only to its own parts.
 */
export function unpack(
  packed: Packed,
  name: string,
  createError: CreateError,
  classes: object,
): unknown {
  const BUILT_IN_CLASS =
    /^((Type|Range|Syntax|Reference|URI|Eval|Aggregate|)Error|DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/
  const LAST_INDEX = 2 ** 32 - 2
  const values: unknown[] = []
  const getOwn = (parent: unknown, key: string | number) =>
    Object.getOwnPropertyDescriptor(parent, key)?.value
  const getAttachment = (index: number) => getOwn(packed.attachments, index) as Uint8Array
  const define = (parent: unknown, key: unknown, value: unknown, enumerable: boolean) =>
    Object.defineProperty(parent, key as string, {
      value,
      enumerable,
      writable: true,
      configurable: true,
    })

  function getClass(className: string): Class {
    const found = BUILT_IN_CLASS.test(className)
      ? Reflect.get(globalThis, className)
      : Object.keys(classes).includes(className) && Reflect.get(classes, className)
    if (found) return found
    throw new TypeError(`the receiver has no ${className} class`)
  }

  const factories: Record<string, (...details: never[]) => unknown> = {
    data: (tree: unknown) => tree,
    at: (parent: number, key: string) => getOwn(getOwn(values, parent), key),
    undefined: () => undefined,
    number: (text: string) => Number(text),
    bigint: (hex: string) => (hex[0] === '-' ? -BigInt(`0x${hex.slice(1)}`) : BigInt(`0x${hex}`)),
    boxed: (part: number) => Object(getOwn(values, part)),
    attached: getAttachment,
    made: (className: string, from: unknown) => {
      if (!/^(URL|URLSearchParams|Headers)$/.test(className))
        throw new TypeError('the message is malformed')
      return new (getClass(className))(from)
    },
    Date: (time: string) => new Date(Number(time)),
    RegExp: (source: string, flags: string) => new RegExp(source, flags),
    Map: () => new Map(),
    Set: () => new Set(),
    FormData: () => new (getClass('FormData'))(),
    Blob: (index: number, options: object) =>
      new (getClass('Blob'))([getAttachment(index)], options),
    File: (index: number, options: object, fileName: string) =>
      new (getClass('File'))([getAttachment(index)], fileName, options),
    ArrayBuffer: (index: number) => getAttachment(index).buffer,
    view(className: string, index: number) {
      const { buffer, byteOffset, byteLength } = getAttachment(index)
      const View = getClass(className)
      if (className === 'Buffer')
        return (View as never as typeof Buffer).from(buffer, byteOffset, byteLength)
      return new View(buffer, byteOffset, byteLength / (View.BYTES_PER_ELEMENT ?? 1))
    },
    Array(length: number) {
      // This switches the array to sparse storage, so its holes take no memory.
      const array: unknown[] = []
      array[LAST_INDEX] = 0
      array.length = length
      delete array[LAST_INDEX]
      return array
    },
    error(className: string, _: unknown, message: string, errorName: string) {
      if (className === 'DOMException') return new (getClass(className))(message, errorName)
      if (!/Error$/.test(className)) throw new TypeError('the message is malformed')
      return Reflect.construct(Error, [], getClass(className))
    },
  }

  function fillContainer(id: number, list: unknown[]): void {
    const [kind, , enumerableKeys] = packed.parts[id] as [string, unknown, string[]]
    const container = values[id] as Fields & Map<unknown, unknown> & Set<unknown> & FormData
    const enumerableKeySet = new Set<unknown>(kind === 'error' ? enumerableKeys : [])
    for (let index = 0; index < list.length; index += kind === 'Set' ? 1 : 2) {
      const [key, value] = [list[index] as string, list[index + 1]]
      if (kind === 'Set') container.add(key)
      else if (kind === 'Map') container.set(key, value)
      else if (kind === 'FormData') container.append(key, value as string)
      else if (kind === 'Array' || enumerableKeySet.has(key)) define(container, key, value, true)
      else if (container[key] !== value || !(key in container)) define(container, key, value, false)
    }
  }

  try {
    for (const [kind, ...details] of packed.parts) values.push(getOwn(factories, kind)(...details))
    for (const [parent, key, part] of packed.links) {
      if (getOwn(getOwn(values, parent), key) !== null)
        throw new TypeError('the message is malformed')
      ;(values[parent] as Fields)[key] = getOwn(values, part)
    }
    for (const [id, listId] of packed.contents) {
      const list = getOwn(getOwn(packed.parts, listId), 1)
      if (!Array.isArray(list)) throw new TypeError('the message is malformed')
      fillContainer(id, list)
      // Each list is consumed once, or a short message could fill any number of containers.
      list.length = 0
    }
    return getOwn(values[0], 0)
  } catch (cause) {
    const description = `a value that cannot be deserialized (${(cause as Error).message})`
    throw createError(packed.paths?.[values.length] ?? name, description)
  }
}
