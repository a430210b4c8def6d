// Round trips of values and errors to a thread, a process and the sandbox.
import { createSecretKey } from 'node:crypto'
import { Readable } from 'node:stream'
import { isDeepStrictEqual } from 'node:util'
import {
  assertProperty,
  captureError,
  createTempFile,
  requireBuilt,
  root,
  spawnTcpServer,
} from '@hoplet/testkit'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const { makeSync } = requireBuilt('hoplet/sync')
const { call, callSync } = requireBuilt('@hoplet/isolate')
const { run } = requireBuilt('@hoplet/sandbox')
const { HopletError } = requireBuilt('hoplet')

const createModule = (code) =>
  createTempFile(
    'a.cjs',
    `const hoplet = require(${JSON.stringify(root)}); module.exports = async (args) => { ${code} }`,
  )

/** Each runs `code` as the body of a function that receives `args`. */
const BOUNDARIES = {
  thread: async (code, args?) => makeSync(createModule(code))(args),
  process: (code, args?) => call('*', createModule(code), {}, args),
  'blocked process': async (code, args?) => callSync('*', createModule(code), {}, args),
  async sandbox(code, args?) {
    const { result, error } = await run(code, args, { timeout: 20_000 })
    if (error) throw error
    return result
  },
}
const allBoundaries = Object.entries(BOUNDARIES)
const nodeBoundaries = allBoundaries.filter(([name]) => name !== 'sandbox')

const keys = fc.oneof(
  fc.string({ maxLength: 3 }),
  fc.constantFrom('__proto__', 'constructor', 'toJSON', 'then', 'length', 'parts', '\0hoplet', '0'),
)
const errorClasses = fc.constantFrom(Error, TypeError, RangeError, SyntaxError)
const languageValues = [
  fc.constantFrom(undefined, null, true, -0, NaN, -Infinity, '\ud800', '\0', [
    'at',
    0,
    'constructor',
  ]),
  fc.double(),
  fc.bigInt(),
  fc.string({ unit: 'binary', maxLength: 5 }),
  fc.oneof(fc.double(), fc.string(), fc.boolean(), fc.bigInt()).map(Object),
  fc.constantFrom(/a\/b/giu, /(?<n>x)/),
  fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  fc.uint8Array().map((bytes) => bytes.subarray(1)),
  fc.uint8Array().map(({ buffer }) => buffer),
  fc.uint8Array().map(({ buffer }) => new DataView(buffer)),
  fc.float64Array(),
  fc.bigInt64Array(),
]
const nodeValues = [
  fc.date({ noInvalidDate: true }),
  fc.webUrl().map((url) => new URL(url)),
  fc.webQueryParameters().map((query) => new URLSearchParams(query)),
]

const arbitraryValues = (leaves) =>
  fc.letrec((tie) => {
    const inner = tie('value')
    const shortArray = (item) => fc.array(item, { maxLength: 4 })
    return {
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(...leaves),
        shortArray(inner),
        fc.sparseArray(inner, { maxLength: 9, maxNumElements: 3 }),
        shortArray(fc.tuple(keys, inner)).map(Object.fromEntries),
        shortArray(fc.tuple(inner, inner)).map((pairs) => new Map(pairs)),
        shortArray(inner).map((items) => new Set(items)),
        fc
          .tuple(errorClasses, fc.string(), inner, inner)
          .map(([Class, text, cause, field]) =>
            Object.assign(new Class(text, { cause }), { field }),
          ),
      ),
    }
  }).value

describe.each(allBoundaries)('%s', (name, runRemotely) => {
  test('generated values are equal after a round trip', () => {
    const values = arbitraryValues(
      name === 'sandbox' ? languageValues : [...languageValues, ...nodeValues],
    )
    const isSame = async (samples) =>
      isDeepStrictEqual(await runRemotely('return args', samples), samples)
    return assertProperty([fc.array(values, { minLength: 60, maxLength: 60 })], isSame, 5)
  })

  test('an undefined cause remains an own property', async () => {
    const [error] = await runRemotely('return args', [new Error('a', { cause: undefined })])
    expect(Object.hasOwn(error, 'cause')).toBe(true)
  })

  test('cycles and shared references are preserved', async () => {
    const shared = { map: new Map() }
    const error = new AggregateError([shared], 'all')
    shared.map.set(shared, Object.assign(error, { self: error }))
    const [first, second] = await runRemotely('return args', [shared, shared])
    const returned = first.map.get(second)
    expect([
      returned instanceof AggregateError,
      returned.self === returned,
      returned.errors[0] === first,
    ]).toEqual([true, true, true])
  })

  test('references shared with plain JSON are preserved', async () => {
    const row = { n: 1 }
    const rows = [row, ...Array.from({ length: 30 }, (_, n) => ({ n }))]
    for (const other of [{ row }, { row, n: NaN }]) {
      const returned = await runRemotely('return args', { rows, other, again: rows })
      expect([returned.rows[0] === returned.other.row, returned.again === returned.rows]).toEqual([
        true,
        true,
      ])
    }
    expect(await runRemotely('return args', rows)).toEqual(rows)
  })

  test('a depth of 9,990 is transferred, and over 10,000 is rejected without a stack overflow', async () => {
    const nest = 'let value = 1; for (let n = 0; n < args; n++) value = [value]; return value'
    const deep = await runRemotely('return args', await runRemotely(nest, 9990))
    let depth = 0
    for (let node = deep; node !== 1; node = node[0]) depth++
    expect(depth).toBe(9990)
    expect((await captureError(runRemotely(nest, 50_000))).message).toMatch(
      /^.{0,300}nested over 10000 deep/,
    )
  })

  test.each([
    ['{ items: [1, 2, { run() {} }] }', '`result.items[2].run` is a function'],
    ['new Map([["a b", { "c-d": Symbol() }]])', '`result.get("a b")["c-d"]` is a symbol'],
    ['[new Set([Promise.resolve()])]', '`result[0].values()[0]` is an instance of Promise'],
    ['{ a: new (class Secret { #a = 1 })() }', '`result.a` is an instance of Secret'],
  ])('%s is rejected with its path', async (value, message) => {
    expect(await captureError(runRemotely(`return ${value}`))).toMatchObject({
      code: 'ERR_INVALID_OPTION',
      message: expect.stringContaining(message),
    })
  })

  test('an unserializable argument is rejected with its path', async () => {
    const error = await captureError(runRemotely('', { items: [{ stream: Readable.from([]) }] }))
    expect(error).toBeInstanceOf(HopletError)
    expect(error.message).toContain('.items[0].stream` is an instance of Readable')
  })

  test('a thrown error keeps its fields, and an unserializable field becomes a placeholder', async () => {
    const code = `class CustomError extends AggregateError { get name() { return 'CustomError' } }
      throw Object.assign(new CustomError([new RangeError('a')], 'b', { cause: 1n }), { status: 4, more: { retry() {} } })`
    const error = await captureError(runRemotely(code))
    expect(error).toMatchObject({
      name: 'CustomError',
      message: 'b',
      cause: 1n,
      status: 4,
      more: { retry: '[a function]' },
    })
    expect(error.errors[0]).toBeInstanceOf(RangeError)
  })
})

describe.each(nodeBoundaries)('%s', (_, runRemotely) => {
  test('FormData, Headers, Blob and DOMException are preserved', async () => {
    const form = new FormData()
    form.append('a', '1')
    form.append('a', new File(['é'], 'a.txt', { type: 'text/plain', lastModified: 5 }))
    const headers = new Headers([
      ['set-cookie', 'a'],
      ['set-cookie', 'b'],
    ])
    const input = {
      form,
      headers,
      blob: new Blob(['a', 'b'], { type: 'a/b' }),
      error: new DOMException('no', 'AbortError'),
    }
    const [returned] = await runRemotely('return [args]', input)
    const [text, file] = returned.form.getAll('a')
    expect([text, file.name, file.type, file.lastModified, await file.text()]).toEqual([
      '1',
      'a.txt',
      'text/plain',
      5,
      'é',
    ])
    expect([
      returned.headers.getSetCookie(),
      returned.blob.type,
      await returned.blob.text(),
    ]).toEqual([['a', 'b'], 'a/b', 'ab'])
    expect([
      returned.error instanceof DOMException,
      returned.error.name,
      returned.error.code,
    ]).toEqual([true, 'AbortError', 20])
  })

  test('a class instance is transferred as its fields', async () => {
    class Point {
      x = 1
      length() {}
    }
    expect(await runRemotely('return [args, new (class Empty {})()]', new Point())).toStrictEqual([
      { x: 1 },
      {},
    ])
  })

  test("hoplet's results and errors are transferred at any depth", async () => {
    const url = await spawnTcpServer(`(socket) => socket.on('data', (head) => socket.end(
      'HTTP/1.1 ' + (head.includes('/bad') ? 422 : 200) + ' X\\r\\nconnection: close\\r\\ncontent-type: application/json\\r\\ncontent-length: 3\\r\\n\\r\\n[1]'))`)
    const code = `const { res } = await hoplet.client(args)
      return [{ res }, [res], await Promise.allSettled([hoplet.buffer(args), hoplet.client(args + '/bad', { deadline: 9000 })])]`
    const [{ res }, [bareResponse], [{ value }, { reason }]] = await runRemotely(code, url)
    expect([res.statusCode, bareResponse.statusCode, value.res.statusCode, value.body]).toEqual([
      200,
      200,
      200,
      Buffer.from('[1]'),
    ])
    expect(reason).toBeInstanceOf(HopletError)
    expect(reason).toMatchObject({
      code: 'ERR_HTTP_STATUS',
      statusCode: 422,
      body: [1],
      res: { statusCode: 422 },
      options: { path: '/bad' },
    })
    expect(Object.keys(reason)).not.toContain('options')
    const unread = await captureError(
      runRemotely('return { stream: (await hoplet.stream(args)).res }', url),
    )
    expect(unread.message).toContain('`result.stream` is an instance of')
  })
})

test('threads accept shared memory and key objects, and processes reject them', async () => {
  const cells = new Int32Array(new SharedArrayBuffer(8), 4)
  const key = createSecretKey(Buffer.of(1))
  expect(
    (await BOUNDARIES.thread('args.cells[0] = 7; return args', { cells, key })).key.equals(key),
  ).toBe(true)
  expect(cells[0]).toBe(7)
  for (const value of [cells.buffer, key])
    expect((await captureError(BOUNDARIES.process('', value))).message).toMatch(
      /^`args\[0\]` is an instance/,
    )
})

test.each([
  [
    'a.cjs',
    'exports.__esModule = true; exports.n = 7; exports.default = function () { return this.n }',
  ],
  ['a.cjs', 'module.exports = () => 7'],
  ['a b#.mjs', 'export default async () => 7'],
])('sync and isolate find the default export of %s: %s', (name, code) => {
  const path = createTempFile(name, code)
  expect([makeSync(path)(), callSync('*', path)]).toEqual([7, 7])
})
