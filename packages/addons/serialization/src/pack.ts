import type { Packed, Part, Rules } from './format'

type Key = string | number
type Fields = Record<Key, unknown>

/** A subtree that is reused without copying, unless it contains non-JSON values. */
interface Tree {
  isReused: boolean
}

/** A visited object and its position. */
interface Visit {
  parent: Visit | undefined
  key: Key
  depth: number
  isLenient: boolean
  /** Its index among the parts. A branch of a tree gets one only when a link needs it. */
  id?: number
  /** The object that remains to be copied into `copy`. */
  source?: object
  copy?: object
  /** Formats an item's path segment, where `source` lists a container's contents. */
  label?: (index: number) => string
}

/**
 * Packs `root`, whose path starts with `name`. The sandbox evaluates this function's source, so it must
 * be self-contained. It uses a queue, so deep nesting cannot overflow the stack.
 */
export function pack(root: unknown, name: string, rules: Rules, reusesTrees = true): Packed {
  const MAX_DEPTH = 10_000
  // JSON.stringify and postMessage recurse, so a deep tree is split into several.
  const TREE_DEPTH = 32
  const ERRORS = /^(Type|Range|Syntax|Reference|URI|Eval|Aggregate|Hoplet|)Error$/
  const WEB = /^(URL|URLSearchParams|Headers|FormData|Blob|File|DOMException)$/
  const BUILT_IN = /^(Date|RegExp|Map|Set|(Shared)?ArrayBuffer|Number|String|Boolean|BigInt)$/

  const packed: Packed = { parts: [], links: [], contents: [], paths: {}, attachments: [] }
  const seen = new Map<unknown, Visit>()
  const queue: Visit[] = []
  /** Each object that `isJson` has visited, with the tree that it was checking. */
  const treeByObject = new Map<unknown, Tree>()
  /** Objects known to contain non-JSON values, which need no second check. */
  const nonJsonObjects = new Set<unknown>()
  let sharesWithTree = false
  const add = (...part: Part) => packed.parts.push(part) - 1
  const attach = (value: unknown) => packed.attachments.push(value) - 1
  const getTag = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)
  const getClassName = (value: object) => Object.getPrototypeOf(value)?.constructor?.name
  const formatKey = (key: unknown) =>
    /^[a-z_$][\w$]*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`

  function getPath(parent: Visit, last: Key): string {
    let path = ''
    for (let [visit, key] = [parent, last]; visit.parent; [visit, key] = [visit.parent, visit.key])
      path = (visit.label ? visit.label(key as number) : formatKey(key)) + path
    const fullPath = (name + path).replace(/^\./, '')
    return fullPath.length > 200 ? `${fullPath.slice(0, 100)}…${fullPath.slice(-100)}` : fullPath
  }

  function getPartIndex(visit: Visit): number {
    visit.id ??= add('at', getPartIndex(visit.parent as Visit), visit.key)
    return visit.id
  }

  function* walkPrototypes(value: object) {
    for (
      let prototype = Object.getPrototypeOf(value);
      prototype;
      prototype = Object.getPrototypeOf(prototype)
    )
      yield prototype
  }

  /** Uses tags and class names, since `instanceof` fails for a value from another realm. */
  function getKind(value: object): string {
    if (Array.isArray(value)) return 'Array'
    if (Object.getPrototypeOf(value) === Object.prototype) return 'Object'
    const [tag, className = 'Object'] = [getTag(value), getClassName(value)]
    if (ArrayBuffer.isView(value)) return className === 'Buffer' ? className : tag
    if (WEB.test(tag) || BUILT_IN.test(tag)) return tag
    if (tag === 'Error' || value instanceof Error) return 'Error'
    if (tag === 'Object' && className === 'Object') return tag
    // happy-dom's classes have no tag.
    const Web = WEB.test(className) && Reflect.get(globalThis, className)
    return Web && value instanceof Web ? className : 'instance'
  }

  /** Whether an instance has state beyond its enumerable fields, such as a stream or private fields. */
  function isOpaque(value: object): boolean {
    if (Symbol.asyncIterator in value || typeof (value as Fields).pipe === 'function') return true
    if (/^(Promise|Weak\w+)$/.test(getTag(value))) return true
    const hasMembers = (prototype: object) =>
      Object.getPrototypeOf(prototype) &&
      (Reflect.ownKeys(prototype).length > 1 || String(prototype.constructor).includes('#'))
    return !Object.keys(value).length && [...walkPrototypes(value)].some(hasMembers)
  }

  function packPrimitive(value: unknown): number {
    if (value === undefined) return add('undefined')
    if (typeof value === 'bigint') return add('bigint', value.toString(16))
    if (typeof value !== 'number') return add('data', value)
    return add('number', Object.is(value, -0) ? '-0' : String(value))
  }

  /** Queues a container's contents, as a list of alternating keys and values. */
  function packContainer(
    visit: Visit,
    part: Part,
    list: unknown[],
    label?: Visit['label'],
  ): number {
    const copy: unknown[] = []
    const [id, listId] = [add(...part), add('data', copy)]
    packed.contents.push([id, listId])
    label ??= (index) => formatKey(list[index - (index % 2)])
    queue.push({ ...visit, id: listId, source: list, copy, label })
    return id
  }

  function packError(visit: Visit, value: Fields, className: string): number {
    const enumerableKeys = Object.keys(value)
    const inherited = ['message', 'stack', 'name', 'code'].filter((key) => key in value)
    const keys = new Set([...Object.getOwnPropertyNames(value), ...inherited])
    const list = [...keys].flatMap((key) => {
      try {
        return [key, rules.getErrorField ? rules.getErrorField(value, key) : value[key]]
      } catch {
        return [key, '[a getter that throws]']
      }
    })
    // Rejecting an error for one of its fields would hide the original failure.
    visit.isLenient = true
    const identity = [String(value.message), String(value.name)]
    return packContainer(visit, ['error', className, enumerableKeys, ...identity], list)
  }

  /** Adds the part for an object that is not plain data. */
  function packSpecial(visit: Visit, value: never, kind: string): number {
    if (ArrayBuffer.isView(value)) return add('view', kind, attach(value))
    const { length, source, flags, type, name, lastModified } = value as Fields
    const pairs = () => [...(value as Iterable<unknown[]>)]
    switch (kind) {
      case 'Array': {
        const keys = Object.keys(value).map((key) => (String(+key >>> 0) === key ? +key : key))
        const list = keys.flatMap((key) => [key, value[key]])
        return packContainer(visit, [kind, length], list)
      }
      case 'Map':
      case 'FormData': {
        const list = pairs().flat()
        const isNamed = (index: number) => index % 2 && typeof list[index - 1] === 'string'
        return packContainer(visit, [kind], list, (index) =>
          isNamed(index)
            ? `.get(${JSON.stringify(list[index - 1])})`
            : `.${index % 2 ? 'values' : 'keys'}()[${index >> 1}]`,
        )
      }
      case 'Set':
        return packContainer(visit, [kind], pairs(), (index) => `.values()[${index}]`)
      case 'Error': {
        const names = [...walkPrototypes(value)].map((prototype) => prototype.name)
        return packError(visit, value, names.find((name) => ERRORS.test(name)) ?? kind)
      }
      case 'DOMException':
        return packError(visit, value, kind)
      case 'Date':
        return add(kind, String(Date.prototype.getTime.call(value)))
      case 'RegExp':
        return add(kind, source, flags)
      case 'URL':
      case 'URLSearchParams':
        return add('made', kind, String(value))
      case 'Headers':
        return add('made', kind, pairs())
      case 'Blob':
      case 'File':
        return add(kind, attach((value as Blob).slice()), { type, lastModified }, name)
      case 'ArrayBuffer':
        return add(kind, attach(new Uint8Array(value)))
      case 'SharedArrayBuffer':
      case 'instance':
        return add('attached', attach(value))
      default:
        return add('boxed', packPrimitive((value as object).valueOf()))
    }
  }

  /** Whether `value` survives a JSON round trip. Checking costs far less than copying. */
  function isJson(value: unknown, tree: Tree, depth: number): boolean {
    if (typeof value === 'number') return value === 0 ? 1 / value > 0 : Number.isFinite(value)
    if (typeof value !== 'object' || !value)
      return typeof value === 'string' || typeof value === 'boolean' || value === null
    if (depth > TREE_DEPTH || treeByObject.get(value)?.isReused || seen.has(value)) return false
    const prototype = Object.getPrototypeOf(value)
    const isArray = prototype === Array.prototype
    if ((!isArray && prototype !== Object.prototype) || 'toJSON' in value) return false
    if (rules.needsCopy?.(value)) return false
    treeByObject.set(value, tree)
    if (isArray) {
      const items = value as unknown[]
      if (Object.values(items).length !== items.length) return false
      for (let index = 0; index < items.length; index++)
        if (!isJson(items[index], tree, depth + 1)) return markNonJson(value)
    } else {
      for (const key in value)
        if (!isJson((value as Fields)[key], tree, depth + 1)) return markNonJson(value)
    }
    return true
  }

  function markNonJson(value: object): false {
    nonJsonObjects.add(value)
    return false
  }

  function link(parent: Visit, key: Key, id: number): null {
    packed.links.push([getPartIndex(parent), key, id])
    return null
  }

  function rejectValue(parent: Visit, key: Key, description: string): string {
    if (parent.isLenient) return `[${description}]`
    throw rules.createError(getPath(parent, key), description)
  }

  /** Returns what represents `input` in the copy of its parent. */
  function packValue(input: unknown, parent: Visit, key: Key, mayUseToJson = true): unknown {
    const type = typeof input
    if (type === 'string' || type === 'boolean' || input === null) return input
    if (Number.isFinite(input) && !Object.is(input, -0)) return input
    if (type === 'function' || type === 'symbol') return rejectValue(parent, key, `a ${type}`)
    if (type !== 'object') return link(parent, key, packPrimitive(input))
    const earlierVisit = seen.get(input)
    if (earlierVisit) return link(parent, key, getPartIndex(earlierVisit))
    if (treeByObject.get(input)?.isReused) sharesWithTree = true
    else if (reusesTrees && parent.depth < TREE_DEPTH && !nonJsonObjects.has(input)) {
      const tree = { isReused: true }
      tree.isReused = isJson(input, tree, 0)
      if (tree.isReused) return input
    }
    if (parent.depth > MAX_DEPTH) return rejectValue(parent, key, `nested over ${MAX_DEPTH} deep`)

    const value = (rules.replace?.(input as object, key) ?? input) as Fields
    const kind = getKind(value)
    if (mayUseToJson && typeof value.toJSON === 'function' && rules.usesToJson?.(kind, value))
      return packValue(value.toJSON(String(key)), parent, key, false)
    const isCloned = kind === 'instance' && isOpaque(value)
    if (kind !== 'Object' && kind !== 'Array') {
      const description = `an instance of ${getClassName(value) || getTag(value)}`
      const problem =
        isCloned && !rules.isCloneable?.(value)
          ? description
          : rules.describeUnsupported?.(kind, value, description)
      if (problem) return rejectValue(parent, key, problem)
    }

    const visit: Visit = {
      parent: parent,
      key,
      depth: parent.depth + 1,
      isLenient: parent.isLenient,
    }
    seen.set(input, visit)
    if (
      kind === 'Array' ? isDense(value) : kind === 'Object' || (kind === 'instance' && !isCloned)
    ) {
      visit.source = value
      visit.copy = kind === 'Array' ? [] : {}
      queue.push(visit)
      if (visit.depth % TREE_DEPTH) return visit.copy
      visit.id = add('data', visit.copy)
    } else {
      visit.id = packSpecial(visit, value as never, kind)
      if (WEB.test(kind) || /^(RegExp|Float16Array)$/.test(kind))
        packed.paths[visit.id] = getPath(parent, key)
    }
    return link(parent, key, visit.id)
  }

  /** Whether an array has neither holes nor named fields. */
  function isDense(array: Fields): boolean {
    const keys = Object.keys(array)
    const last = keys.length - 1
    return keys.length === array.length && (last < 0 || keys[last] === String(last))
  }

  const rootVisit: Visit = {
    parent: undefined,
    key: 0,
    depth: 0,
    isLenient: Boolean(rules.isLenient),
  }
  queue.push(Object.assign(rootVisit, { source: [root], copy: [] }))
  rootVisit.id = add('data', rootVisit.copy)
  for (const visit of queue) {
    if (sharesWithTree) break
    const source = visit.source as Fields
    const copy = visit.copy as Fields
    if (Array.isArray(copy)) {
      for (let index = 0; index < (source.length as number); index++)
        copy[index] = packValue(source[index], visit, index)
      continue
    }
    for (const key of Object.keys(source)) {
      const value = packValue(source[key], visit, key)
      // Assigning to `__proto__` would set the prototype.
      if (key !== '__proto__') copy[key] = value
      else
        Object.defineProperty(copy, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        })
    }
  }
  // A link cannot point into a reused tree.
  return sharesWithTree ? pack(root, name, rules, false) : packed
}
