import { execSync } from 'node:child_process'
import { delimiter, dirname } from 'node:path'
import { captureError, createTempFile, requireBuilt, root, runScript } from '@hoplet/testkit'
import { beforeAll, expect, test } from 'vitest'

const { bind, bindSync, call, callSync } = requireBuilt('@hoplet/isolate')

let env
beforeAll(() => {
  const [node16, node20, node24] = [16, 20, 24].map((major) =>
    execSync(`npx --yes --package node@${major} --call "node -p process.execPath"`, {
      encoding: 'utf8',
    }).trim(),
  )
  env = {
    PATH: [dirname(node20), '/no/such/directory', dirname(node24), dirname(node16)].join(delimiter),
  }
}, 180_000)

const createModule = (code, name = 'a $(b); c.mjs') => createTempFile(name, code)
const major = 'Number(process.versions.node.split(".")[0])'

test('call, callSync, bind and bindSync run in the Node that matches the range', async () => {
  const path = createModule(`export default async (...args) => [${major}, ...args]`)
  expect(await call('>=24', path, { env }, 'a')).toEqual([24, 'a'])
  expect(callSync('^20', path, { env }, '$HOME; b')).toEqual([20, '$HOME; b'])
  expect(await bind('24', path, { env })(1, 2)).toEqual([24, 1, 2])
  expect(bindSync('>=20', path, { env })(3)).toEqual([20, 3])
})

test('call and bind accept a callback, and `callbacks` passes one to the function', async () => {
  const path = createModule(
    'module.exports = (n, done) => (n ? done(null, n + 1) : done(new Error("none")))',
    'a.cjs',
  )
  const options = { env, callbacks: true }
  const collectCallbackArgs = (start) =>
    new Promise((resolve) => start((...outcome) => resolve(outcome)))
  expect(await collectCallbackArgs((done) => call('24', path, options, 1, done))).toEqual([null, 2])
  expect(await collectCallbackArgs((done) => bind('24', path, options)(0, done))).toMatchObject([
    { message: 'none' },
  ])
})

test('bytes are transferred, so that a newer Node can decode zstd', () => {
  const path = createModule(
    'import zlib from "node:zlib"; export default (bytes) => zlib.zstdDecompressSync(zlib.zstdCompressSync(bytes))',
  )
  const bytes = Buffer.alloc(3e6, 'é')
  expect(callSync('24', path, { env }, bytes).equals(bytes)).toBe(true)
})

test('the child gets env, and its subprocesses use the same Node unless spawnOptions is false', async () => {
  const path = createModule(`import { execFileSync } from 'node:child_process'
    export default () => [process.env.GIVEN, Number(execFileSync('node', ['-p', '${major}']))]`)
  expect(await call('24', path, { env: { ...env, GIVEN: 'a' } })).toEqual(['a', 24])
  expect(await call('24', path, { env, spawnOptions: false })).toEqual([undefined, 20])
})

test('a range without a match gives an error that lists the versions found', async () => {
  expect((await captureError(call('>=99', 'a.js', { env }))).message).toMatch(
    /^No Node on the PATH is >=99\. Found: 20\.\d+\.\d+ \(.*, 24\./,
  )
  expect((await captureError(call('newest', 'a.js', { env }))).code).toBe('ERR_INVALID_OPTION')
})

test('an unknown option is rejected with the nearest name', async () => {
  expect((await captureError(call('*', 'a.js', { callback: true }))).message).toContain(
    'use `callbacks`',
  )
})

test('an error keeps its class and code, and a child that exits is an ERR_WORKER', async () => {
  const path = createModule(`export default (how) => {
    setInterval(() => {}, 1000)
    if (how === 'exit') process.exit(3)
    throw Object.assign(new TypeError('bad'), { code: 'BAD' })
  }`)
  for (const run of [call, callSync]) {
    const error = await captureError(() => run('24', path, { env }))
    expect([error instanceof TypeError, error.code]).toEqual([true, 'BAD'])
    expect(await captureError(() => run('24', path, { env }, 'exit'))).toMatchObject({
      code: 'ERR_WORKER',
      message: expect.stringContaining('with 3'),
    })
  }
})

test('runs in Node 16, with data and errors', async () => {
  const data = [new Map([[1, Buffer.from('a')]]), new Date(0), 2n, 'é']
  expect(
    await call('^16', createModule(`export default (data) => [${major}, data]`), { env }, data),
  ).toEqual([16, data])
  const throwingModule = createModule(
    "export default () => { throw Object.assign(new TypeError('no'), { more: { a: 1 } }) }",
  )
  expect(await captureError(call('^16', throwingModule, { env }))).toMatchObject({
    name: 'TypeError',
    more: { a: 1 },
  })
})

test("all of the child's output arrives through a pipe", async () => {
  const verboseModule = createModule(
    "export default () => { for (let i = 0; i < 9000; i++) console.log('x'.repeat(99)) }",
  )
  const entry = `${root}packages/addons/isolate/dist/index.js`
  const { stdout } = await runScript(
    `(await import(${JSON.stringify(entry)})).callSync('>=20', ${JSON.stringify(verboseModule)})`,
  )
  expect(stdout).toHaveLength(900_000)
})

test('Node 16 runs without the NODE_OPTIONS that it does not support', async () => {
  const NODE_OPTIONS =
    '--import "data:text/javascript,0 + 0" --max_old_space_size=500 --dns-result-order ipv4first'
  const path = createModule('export default () => process.env.NODE_OPTIONS')
  const entry = `${root}packages/addons/isolate/dist/index.js`
  const { stdout } = await runScript(
    `console.log((await import(${JSON.stringify(entry)})).callSync('^16', ${JSON.stringify(path)}))`,
    { ...env, NODE_OPTIONS },
  )
  expect(stdout).toBe('--max_old_space_size=500 --dns-result-order ipv4first\n')
})

test("a class that the child's Node lacks is rejected by name", async () => {
  const echo = createModule('export default (value) => value')
  const [url, blob] = await call('^16', echo, { env }, [new URL('http://a.test/'), new Blob(['a'])])
  expect([url.href, await blob.text()]).toEqual(['http://a.test/', 'a'])
  expect((await captureError(call('^16', echo, { env }, { a: [new Headers()] }))).message).toMatch(
    /^`args\[0\]\.a\[0\]` .* no Headers/,
  )
})
