import { extend } from '@hoplet/client'
import {
  captureError,
  createRequestContext,
  createResponseContext,
  requireBuilt,
  startRecorder,
} from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'

const { run, script } = requireBuilt('@hoplet/sandbox')
const LONG_TIMEOUT = { timeout: 20_000 }

test('an unknown setting of `run` or `script` is rejected with the nearest name', async () => {
  expect((await captureError(run('', {}, { timeot: 1 }))).message).toContain('use `timeout`')
  expect(() => script('', { allowCredential: true })).toThrow('use `allowCredentials`')
  expect(() => script('', { allowCredentials: 'false' })).toThrow('must be true or false')
})

describe('run', () => {
  test('resolves the result, the logs and the duration', async () => {
    const outcome = await run(
      'console.log("a", args); console.warn(null)\nreturn await Promise.all([args.n + 1])',
      { n: 1 },
    )
    expect(outcome).toEqual({
      result: [2],
      logs: [
        { level: 'log', message: 'a {"n":1}' },
        { level: 'warn', message: 'null' },
      ],
      durationMillis: expect.any(Number),
      error: undefined,
    })
  })

  test("an error's stack has the script's line numbers", async () => {
    const { error } = await run('function inner() {\n  throw new RangeError("far")\n}\ninner()')
    expect([error.name, error.message, error.stack.match(/script.js:\d+/g)]).toEqual([
      'RangeError',
      'far',
      ['script.js:2', 'script.js:4'],
    ])
    expect((await run('\n\nreturn (')).error).toMatchObject({
      name: 'SyntaxError',
      stack: expect.stringMatching(/script.js:[34]/),
    })
    expect((await run('throw "text"')).error.message).toBe('text')
  })

  test("Node's globals and code generation are unavailable", async () => {
    const names = [
      'process',
      'require',
      'fetch',
      'setTimeout',
      'Buffer',
      'eval',
      'Function',
      'std',
      'os',
    ]
    expect((await run('return args.filter((name) => name in globalThis)', names)).result).toEqual(
      [],
    )
    for (const sample of [
      '(() => {})',
      '(async () => {})',
      '(function* () {})',
      '(async function* () {})',
      'console.log',
      'args.constructor',
    ]) {
      expect((await run(`${sample}.constructor("return 1")`, {})).error.name).toBe('EvalError')
    }
    expect((await run('await import("fs")')).error.message).toMatch(/module/)
  })

  test.each([
    'Array.prototype.map = 1',
    'Object.prototype.added = 1',
    'Object.prototype.toString = 1',
    'JSON.stringify = 1',
    'globalThis.kept = 1',
    'Object.getPrototypeOf([].values()).next = 1',
  ])('built-ins are frozen: %s', async (code) => {
    expect((await run(code)).error.name).toBe('TypeError')
  })

  test('every object reachable from globalThis is frozen', async () => {
    const { result } = await run(
      `const seen = new Set([globalThis])
      for (const object of seen) {
        const fields = Object.values(Object.getOwnPropertyDescriptors(object))
        for (const symbol of Object.getOwnPropertySymbols(object)) fields.push(Object.getOwnPropertyDescriptor(object, symbol))
        for (const child of [Object.getPrototypeOf(object), ...fields.flatMap(({ value, get, set }) => [value, get, set])])
          if (Object(child) === child) seen.add(child)
      }
      return { objectCount: seen.size, mutableCount: [...seen].filter((object) => !Object.isFrozen(object)).length }`,
      null,
      { timeout: 10_000 },
    )
    expect(result.objectCount).toBeGreaterThan(500)
    expect(result.mutableCount).toBe(0)
  })

  test('ordinary code works with frozen built-ins', async () => {
    const code =
      'class Mine extends Error { constructor() { super("a"); this.name = "Mine" } }\nconst b = {}; b.toString = () => "b"; return [new Mine(), b].join(" ")'
    expect((await run(code)).result).toBe('Mine: a b')
  })

  test('only plain data is accepted as arguments and results', async () => {
    for (const args of [
      { f() {} },
      new (class A {
        a = 1
      })(),
      [new URL('http://a.test')],
    ])
      expect((await captureError(run('', args))).code).toBe('ERR_INVALID_OPTION')
    for (const code of ['return { f() {} }', 'return new (class A { a = 1 })()'])
      expect((await run(code)).error.message).toMatch(/plain data/)
  })

  test.each([
    ['a loop', 'console.log("before"); for (;;) try { for (;;); } catch {}'],
    ['promises', 'console.log("before"); for (;;) await 0'],
    [
      'a built-in',
      'console.log("before"); /(a+)+$/.test("a".repeat(99) + "b"); [].indexOf.call({ length: 2 ** 50 }, 1)',
    ],
  ])('a timeout stops %s, and the next run succeeds', async (_, code) => {
    expect(await run(code, null, { timeout: 100 })).toMatchObject({
      error: { name: 'TimeoutError' },
      logs: [{ message: 'before' }],
    })
    expect((await run('return 1')).result).toBe(1)
  })

  test('memory, stack and logs have limits', async () => {
    const hoard =
      'const kept = []; for (let mb = 0; mb < args; mb++) kept.push("x".repeat(1e6) + mb, new Uint8Array(1e6)); return 1'
    expect((await run(hoard, 5, LONG_TIMEOUT)).result).toBe(1)
    expect((await run(hoard, 100, LONG_TIMEOUT)).error.name).toBe('MemoryError')
    expect((await run('const deep = (n) => n && deep(n - 1); return deep(1000)')).result).toBe(0)
    for (const maxStackBytes of [undefined, 2 ** 20]) {
      expect(
        (await run('const deep = () => [deep()]; deep()', null, { ...LONG_TIMEOUT, maxStackBytes }))
          .error.message,
      ).toMatch(/stack overflow/)
    }
    const { logs } = await run('for (let n = 0; n < 999; n++) console.log("123456")', null, {
      maxLogLength: 10,
    })
    expect(logs.map(({ message }) => message)).toEqual([
      '123456',
      '123',
      'The log was truncated at 10 characters',
    ])
    expect((await run('await new Promise(() => {})')).error.message).toMatch(/never settle/)
  })
})

describe('script', () => {
  const secretive = () =>
    createRequestContext({
      path: '/a?page=1&api_key=SECRET',
      auth: 'a:SECRET',
      key: 'SECRET',
      headers: { Authorization: 'SECRET', Cookie: 'SECRET', a: '1' },
    })

  test('changes a request before it is sent, and a body after', async () => {
    const { url, received } = await startRecorder()
    const { client } = extend({ Request: { before: script }, Response: { after: script } })
    const before =
      'context.options.headers.day = "mon"; context.options.path += "new"; context.body += "!"'
    const after = 'return { ...context, body: [context.res.statusCode, context.body] }'
    expect((await client({ url, method: 'POST', body: 'hi', before, after })).body).toEqual([
      200,
      'ok',
    ])
    expect(received).toMatchObject([{ url: '/new', text: 'hi!', headers: { day: 'mon' } }])
  })

  test('cannot read credentials, which stay on the request, unless allowed', async () => {
    const code =
      'context.seen = JSON.stringify(context); context.options.path += "&b=2"; delete context.options.headers.a'
    const { seen, options, unknownField } = await script(code)(secretive())
    expect(seen).not.toContain('SECRET')
    expect([options.path, options.headers, options.auth, unknownField]).toEqual([
      '/a?page=1&b=2&api_key=SECRET',
      { Authorization: 'SECRET', Cookie: 'SECRET' },
      'a:SECRET',
      'kept',
    ])
    expect((await script(code, { allowCredentials: true })(secretive())).seen).toContain('SECRET')
    const response = {
      ...createResponseContext('', { 'set-cookie': ['SECRET'] }),
      url: 'http://a.test/?key=SECRET',
    }
    expect((await script('context.seen = JSON.stringify(context)')(response)).seen).not.toContain(
      'SECRET',
    )
  })

  test.each([
    'hostname = "b.test"',
    'port = 81',
    'protocol = "https:"',
    'headers.HOST = "b.test"',
    'path = "@b.test/"',
    'method = "trace"',
  ])('may not set %s', async (change) => {
    expect((await captureError(script(`context.options.${change}`)(secretive()))).code).toBe(
      'ERR_SCRIPT',
    )
  })

  test('cannot add a proxy or a socket, and an allowed origin change strips credentials', async () => {
    const sly = await script(
      'Object.assign(context.options, { proxy: "http://b.test", socketPath: "/a" })',
    )(secretive())
    expect([sly.options.proxy, sly.options.socketPath]).toEqual([undefined, undefined])
    const { options } = await script('context.options.hostname = "b.test"', {
      allowOriginChange: true,
    })(secretive())
    expect([options.hostname, JSON.stringify(options).includes('SECRET')]).toEqual([
      'b.test',
      false,
    ])
  })

  test('an `onLog` that rejects fails the request', async () => {
    const error = new Error('no log today')
    const step = script('console.log(1)', { onLog: () => Promise.reject(error) })
    expect(await captureError(step(secretive()))).toBe(error)
  })

  test('a failure names its line, after its logs', async () => {
    const lines = []
    const error = await captureError(
      script('console.log("a")\nmissing()', { onLog: ({ message }) => lines.push(message) })(
        secretive(),
      ),
    )
    expect([error.message, lines]).toEqual([
      expect.stringMatching(/^The script failed at script.js:2: ReferenceError/),
      ['a'],
    ])
  })
})

test('an error keeps its code and cause, and a thrown null is not a MemoryError', async () => {
  const { error } = await run(
    'throw Object.assign(new Error("a", { cause: new TypeError("b", { cause: { n: 1 } }) }), { code: 42 })',
  )
  expect(error).toMatchObject({
    code: 42,
    cause: { name: 'TypeError', message: 'b', cause: { n: 1 } },
  })
  expect((await run('throw null')).error).toMatchObject({ name: 'Error', message: 'null' })
})

test('data with a field named constructor passes', async () => {
  expect((await run('return args', { constructor: 'Ferrari' })).result).toEqual({
    constructor: 'Ferrari',
  })
})

test("an aborted request's script leaves the queue, or is stopped", async () => {
  const controller = new AbortController()
  const context = { options: { hostname: 'a', path: '/', headers: {}, signal: controller.signal } }
  const endless = [1, 2].map(() =>
    captureError(script('for (;;) {}', { timeout: 600_000 })(context)),
  )
  setTimeout(() => controller.abort(), 200)
  expect((await Promise.all(endless)).map(({ code }) => code)).toEqual(['ABORT_ERR', 'ABORT_ERR'])
  expect((await run('return 1')).result).toBe(1)
})

describe('serialization', () => {
  test('a value with toJSON is passed as its result', async () => {
    const code = 'return [args, new Date(0), new (class { toJSON() { return 1 } })()]'
    const text = new Date(0).toJSON()
    expect((await run(code, new Date(0))).result).toEqual([text, text, 1])
  })

  test.each([
    'let a = [1]; for (let n = 0; n < 60; n++) a = [a, a]; return a',
    'let a = [1]; for (let n = 0; n < 60; n++) a = [a, a]; throw a',
    'return Array(1e6).fill(0).slice(0, 99).map(() => Object.assign([], { length: 3e7 }))',
  ])('a small value that is too large when expanded is rejected: %s', async (code) => {
    expect((await run(code, null, LONG_TIMEOUT)).error.message).toMatch(
      /larger than `maxMemoryBytes`/,
    )
  })

  test("a script's keys and tags cannot reach host objects", async () => {
    const { result } = await run(
      `return JSON.parse('{"__proto__":{"a":1},"constructor":{"prototype":{"a":1}}}')`,
    )
    expect([Object.keys(result), result.a, {}.a]).toEqual([
      ['__proto__', 'constructor'],
      undefined,
      undefined,
    ])
    const posing = 'return new (class { get [Symbol.toStringTag]() { return "URL" } })()'
    expect((await run(posing)).error.code).toBe('ERR_INVALID_OPTION')
  })
})

describe('a non-text body', () => {
  const bodyAfter = async (code, body, settings?) =>
    (await script(code, settings)({ ...createRequestContext(), body })).body

  test('bytes can be read as text, modified and created', async () => {
    for (const body of [Buffer.from('aé'), new TextEncoder().encode('aé').buffer])
      expect(await bodyAfter('context.body += "!"', body)).toBe('aé!')
    expect(await bodyAfter('context.body[0]++', Buffer.of(1, 255))).toEqual(Buffer.of(2, 255))
    expect(await bodyAfter('context.body = Uint8Array.of(1)', 'a')).toEqual(Buffer.of(1))
    expect((await captureError(bodyAfter('context.body += "!"', Buffer.of(255)))).message).toMatch(
      /not UTF-8/,
    )
  })

  test.each([new Blob(['a']), new URLSearchParams('a=1'), Buffer.alloc(9e6)])(
    'a hidden body can be kept or replaced, but not derived from (%#)',
    async (body) => {
      expect(
        (await bodyAfter('if (typeof context.body === "string") context.body += "!"', body)) ===
          body,
      ).toBe(true)
      expect(await bodyAfter('context.body = "new"', body)).toBe('new')
      for (const code of [
        'context.body += "!"',
        'return { ...context, body: [context.body].join() }',
      ])
        expect((await captureError(bodyAfter(code, body))).message).toMatch(
          /can replace but not read/,
        )
    },
  )
})

test('a hidden parameter or header that a script sets is replaced', async () => {
  const code =
    'context.options.path += "?page%54oken=2"; Object.assign(context.options.headers, { authorization: "new", cookie: undefined })'
  const given = createRequestContext({
    path: '/?pageToken=1&key=k',
    headers: { Authorization: 'old', cookie: 'c' },
  })
  const { path, headers } = (await script(code)(given)).options
  expect([path, Object.values(headers).sort()]).toEqual(['/?page%54oken=2&key=k', ['c', 'new']])
})

test("a script's own objects take any property", async () => {
  const code = `function Old() {}
    const own = [{}, [], () => {}, new Map(), new Date(), /a/, Promise.resolve(), new URIError(), new Uint8Array(1), Old.prototype]
    return own.every((object) => args.every((name) => (object[name] = 1) === object[name]))`
  const names =
    'hasOwnProperty toString toLocaleString constructor push get call then test toJSON message'
  expect(await run(code, names.split(' '))).toMatchObject({ error: undefined, result: true })
})

test('the console shows what JSON would drop', async () => {
  const code = `const a = { set: new Set([1n]), no: undefined, n: NaN, r: /a/ }; a.a = a
    console.log(new Map([['k', [new Error('boom', { cause: 1 })]]]), a, Uint8Array.of(1))`
  expect((await run(code)).logs[0].message).toBe(
    'Map {"k" => [Error: boom {"cause":1}]} {"set":Set {1n},"no":undefined,"n":NaN,"r":/a/,"a":[circular]} Uint8Array [1]',
  )
})
