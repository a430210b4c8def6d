import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { root } from '@hoplet/testkit'
import { expect, test } from 'vitest'

const TYPED = 'Object.getPrototypeOf(Int8Array).prototype'

/** The built-ins of ES2016 and later, by owner object. */
const LATER_BUILT_INS = {
  this: `globalThis BigInt BigInt64Array BigUint64Array Float16Array SharedArrayBuffer Atomics WeakRef
    FinalizationRegistry AggregateError SuppressedError DisposableStack AsyncDisposableStack Iterator
    Temporal Intl WebAssembly console`,
  Object: 'values entries getOwnPropertyDescriptors fromEntries hasOwn groupBy',
  'Object.prototype': '__defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__',
  Array: 'fromAsync',
  'Array.prototype':
    'includes flat flatMap at findLast findLastIndex toReversed toSorted toSpliced with',
  [TYPED]: 'includes at findLast findLastIndex toReversed toSorted with',
  Uint8Array: 'fromBase64 fromHex',
  'Uint8Array.prototype': 'toBase64 toHex setFromBase64 setFromHex',
  'ArrayBuffer.prototype': 'resize resizable maxByteLength transfer transferToFixedLength detached',
  'DataView.prototype': 'getBigInt64 getBigUint64 setBigInt64 setBigUint64 getFloat16 setFloat16',
  'String.prototype': `padStart padEnd trimStart trimEnd trimLeft trimRight matchAll replaceAll at
    isWellFormed toWellFormed`,
  RegExp: 'escape',
  'RegExp.prototype': 'dotAll hasIndices unicodeSets',
  'Symbol.prototype': 'description',
  Promise: 'allSettled any withResolvers try',
  'Promise.prototype': 'finally',
  Map: 'groupBy',
  'Map.prototype': 'getOrInsert getOrInsertComputed',
  'Set.prototype':
    'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom',
  'Object.getPrototypeOf(Object.getPrototypeOf([].keys()))':
    'map filter take drop flatMap reduce toArray forEach some every find',
  Math: 'f16round sumPrecise',
  JSON: 'rawJSON isRawJSON',
  Error: 'isError captureStackTrace',
}

const DELETE_LATER_BUILT_INS = Object.entries(LATER_BUILT_INS)
  .flatMap(([holder, names]) => names.split(/\s+/).map((name) => `delete ${holder}.${name};`))
  .join('')

/** Echoes the request's body and headers. */
const ECHO_XHR = `this.XMLHttpRequest = class {
  open(method, url) { this.lines = 'x-method: ' + method; this.responseURL = url }
  setRequestHeader(name, value) { this.lines += '\\r\\n' + name + ': ' + value }
  send(body) { this.status = 201; this.statusText = 'Made'; this.response = body }
  getAllResponseHeaders() { return this.lines }
}`

/** Runs in the host, and so keeps to ES2015 itself. */
function exercise() {
  const captureError = (action) => {
    try {
      return action()
    } catch (error) {
      return error.name
    }
  }
  const headers = new Headers([
    ['B', ' 1 '],
    ['set-cookie', 'x'],
    ['set-cookie', 'y'],
  ])
  headers.append('b', 2)
  headers.set('a', 'é')
  headers.set('gone', '')
  headers.delete('Gone')
  const visited = []
  headers.forEach((value, name) => void visited.push(name, value))

  const url = new URL('../a b/é?z=1&y=%C3%A9+b#c', 'https://user:pass@bücher.test:8443/x/y')
  const params = url.searchParams
  params.append('z', '2')
  params.set('w', '😀')
  params.delete('none')
  params.sort()
  params.forEach((value) => void visited.push(value))
  const moved = new URL('http://[::1]/')
  Object.assign(moved, {
    protocol: 'https',
    hostname: '0x7f.1',
    port: 1,
    pathname: 'é',
    search: 'a',
    hash: 'b',
    username: 'u',
    password: 'p',
  })

  const request = new RequestSync('http://a.test/é', {
    method: 'put',
    headers: { n: 1 },
    body: '{"a":"é😀"}',
  })
  const response = fetchSync(request.clone())
  const bodies = [
    new URLSearchParams({ a: 'é b' }),
    Uint8Array.of(97),
    Uint8Array.of(98).buffer,
    ['c', Uint8Array.of(255)],
  ]
  return JSON.stringify([
    [
      Array.from(headers),
      Array.from(headers.keys()),
      Array.from(headers.values()),
      Array.from(headers.entries()),
      visited,
    ],
    [
      headers.get('B'),
      headers.has('constructor'),
      headers.getSetCookie(),
      String(headers),
      Array.from(new Headers(headers)),
    ],
    [url, url.origin, url.host, url.pathname, url.search, String(moved), URL.canParse('a')],
    [
      params.get('y'),
      params.getAll('z'),
      params.has('w'),
      params.size,
      Array.from(params),
      Array.from(params.keys()),
      Array.from(params.values()),
    ],
    [request.method, request.url, request.text(), request.bodyUsed],
    [
      response.ok,
      response.status,
      response.statusText,
      response.url,
      response.redirected,
      response.headers.get('n'),
    ],
    [
      response.clone().json(),
      Array.from(response.clone().bytes()),
      response.clone().arrayBuffer().byteLength,
      Array.from(response.body).length,
    ],
    bodies.map((body) => fetchSync('http://a.test/', { method: 'POST', body }).text()),
    [
      ResponseSync.json([1], { status: 404 }).text(),
      fetchSync('data:;base64,w6k=').text(),
      fetchSync('data:,a%20b').text(),
    ],
    [
      () => new URL('a'),
      () => headers.set('a b', ''),
      () => headers.set('a', 'b\nc'),
      () => response.text(),
      () => response.blob(),
      () => new ResponseSync('', { status: 1 }),
    ].map(captureError),
  ])
}

test("with nothing later than ES2015, the script does what it does on Node's own classes", () => {
  const script = readFileSync(join(root, 'dist/script.js'), 'utf8')
  const getScriptOutcome = (globals, before) => {
    const host = createContext(globals)
    for (const code of [before, ECHO_XHR, script]) runInContext(code, host)
    return JSON.parse(runInContext(`(${exercise})()`, host))
  }
  const bare = getScriptOutcome({}, DELETE_LATER_BUILT_INS)
  expect(bare).toEqual(getScriptOutcome({ Headers, URL, URLSearchParams }, ''))
  expect([bare[6][0], bare[7]]).toEqual([{ a: 'é😀' }, ['a=%C3%A9+b', 'a', 'b', 'c\ufffd']])
})
