import { fromWire, pack, toWire, unpack } from '@hoplet/serialization'
import { createBoundaryRules } from './boundary'

/** Formats plain data as JSON, and other values by their type name. */
const CONSOLE = `
  function inspect(value, ancestors) {
    if (typeof value === 'string') return ancestors.length ? JSON.stringify(value) : value
    if (typeof value === 'bigint') return ancestors.length ? value + 'n' : String(value)
    if (typeof value === 'function' && ancestors.length) return '[function ' + value.name + ']'
    if (typeof value !== 'object' || !value || value instanceof RegExp) return String(value)
    if (ancestors.includes(value)) return '[circular]'
    const path = [...ancestors, value]
    const inspectChild = (item) => inspect(item, path)
    const inspectFields = (keys) => '{' + keys.map((key) => inspectChild(key) + ':' + inspectChild(value[key])).join() + '}'
    if (value instanceof Error) {
      const keys = [...new Set([...Object.keys(value), 'cause', 'errors'])]
      const extraKeys = keys.filter((key) => key !== 'name' && key !== 'message' && value[key] !== undefined)
      return value + (extraKeys.length ? ' ' + inspectFields(extraKeys) : '')
    }
    if (typeof value.toJSON === 'function') return inspectChild(value.toJSON())
    if (Array.isArray(value)) return '[' + Array.from(value, inspectChild).join() + ']'
    if (value instanceof Map) return 'Map {' + Array.from(value, (pair) => pair.map(inspectChild).join(' => ')).join() + '}'
    if (value instanceof Set) return 'Set {' + Array.from(value, inspectChild).join() + '}'
    const tag = Object.prototype.toString.call(value).slice(8, -1)
    if (tag === 'Object') return inspectFields(Object.keys(value))
    if (tag === 'ArrayBuffer') return tag + ' [' + new Uint8Array(value) + ']'
    if (ArrayBuffer.isView(value)) return tag + ' [' + [].join.call(value) + ']'
    return value.valueOf() === value ? tag + ' ' + inspectFields(Object.keys(value)) : inspectChild(value.valueOf())
  }
  function formatValue(value) {
    try {
      return inspect(value, [])
    } catch {
      return Object.prototype.toString.call(value)
    }
  }
  globalThis.console = {}
  for (const level of ['log', 'info', 'warn', 'error', 'debug']) {
    console[level] = (...values) => write(level, values.map(formatValue).join(' '))
  }`

/** The sandbox's Buffer. Its `toString` decodes UTF-8, whereas a Uint8Array's returns "97,98". */
const BUFFER = `
  class Buffer extends Uint8Array {
    static from(...memory) {
      return new Buffer(...memory)
    }
    toString(encoding = 'utf8') {
      if (!/^utf-?8$/i.test(encoding)) throw new TypeError('Bytes can be read only as UTF-8 here')
      let escaped = ''
      for (let index = 0; index < this.length; index += 8192)
        escaped += escape(String.fromCharCode.apply(null, this.subarray(index, index + 8192)))
      try {
        return decodeURIComponent(escaped)
      } catch {
        throw new TypeError('These bytes are not UTF-8, and cannot be used as text')
      }
    }
  }`

/** Disables code generation from strings, and freezes the built-ins. */
const LOCKDOWN = `
  const samples = [function () {}, async function () {}, function* () {}, async function* () {}]
  const rejectEval = function () {
    throw new EvalError('Code generation from strings is disabled')
  }
  for (const sample of samples) defineProperty(getPrototypeOf(sample), 'constructor', { value: rejectEval })
  delete globalThis.eval
  delete globalThis.Function

  const iterators = [[].values(), new Map().keys(), new Set().keys(), ''[Symbol.iterator](), ''.matchAll(/./g)]
  const seen = new Set([globalThis, Buffer, ...samples, ...iterators, [].values().map?.(formatValue)])
  const primitivePrototypes = [String, Number, Boolean, Symbol, BigInt].map((Class) => Class.prototype)
  for (const object of seen) {
    if (!object) continue
    const isInherited = Object.hasOwn(object, 'constructor') && !primitivePrototypes.includes(object)
    for (const name of Reflect.ownKeys(object)) {
      // Most properties are these two of a function, which are read-only primitives.
      if (typeof object === 'function' && (name === 'length' || name === 'name')) continue
      const { value, get, set, writable, configurable } = getOwnPropertyDescriptor(object, name)
      if (typeof value === 'function' || typeof value === 'object') seen.add(value)
      else if (get || set) seen.add(get).add(set)
      if (!isInherited || !writable || !configurable) continue
      // A frozen inherited property would block an assignment such as "this.name = 'MyError'".
      defineProperty(object, name, {
        get: freeze(() => value),
        set: freeze({ set(input) { assign(this, name, input) } }.set),
      })
    }
    seen.add(getPrototypeOf(freeze(object)))
  }`

/**
 * Runs inside QuickJS before the script. It evaluates to a function that returns two functions: one
 * calls the script and packs its result, and the other packs a thrown value.
 */
export const PRELUDE = `(write) => {
  'use strict'
  const { defineProperty, freeze, getOwnPropertyDescriptor, getPrototypeOf } = Object
  const assign = (object, name, value) =>
    defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true })
  ${CONSOLE}
  ${BUFFER}
  ${LOCKDOWN}
  const [pack, unpack, toWire, fromWire, createBoundaryRules] = [${[pack, unpack, toWire, fromWire, createBoundaryRules]}]
  const createTypeError = (message) => Object.assign(new TypeError(message), { code: 'ERR_INVALID_OPTION' })
  const createError = (path, description) => createTypeError('Only plain data can be passed, and \`' + path + '\` is ' + description)
  function serialize(value, name, rules) {
    const { json, bytes } = toWire(pack(value, name, rules))
    return [json, bytes.buffer]
  }

  async function invoke(script, parameter, json, memory, hiddenBodyMessage) {
    const input = unpack(fromWire({ json, bytes: new Uint8Array(memory) }), parameter, createError, { Buffer })
    let isBodyRead = false
    if (hiddenBodyMessage) {
      const get = () => void (isBodyRead = true)
      defineProperty(input, 'body', { get, set: (body) => assign(input, 'body', body), configurable: true })
    }
    let result = await script(input)
    if (parameter === 'context') result ??= input
    // A body derived from the undefined placeholder would lose the real body.
    if (isBodyRead && result.body !== undefined) throw createTypeError(hiddenBodyMessage)
    return serialize(result, parameter === 'context' ? parameter : 'result', createBoundaryRules(createError))
  }
  const describeUnsupported = (kind, _, description) => kind === 'SharedArrayBuffer' && description
  const usesToJson = (kind) => kind === 'Date'
  return [invoke, (thrown) => serialize(thrown, 'error', { createError, describeUnsupported, usesToJson, isLenient: true })]
}`
