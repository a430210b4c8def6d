import { execFile } from 'node:child_process'
import { openAsBlob } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createTempFile, requireBuilt, root, runScript, startRecorder } from '@hoplet/testkit'
import { expect, test } from 'vitest'

const { clientSync, fetchSync, makeSync } = requireBuilt('hoplet/sync')
const LOAD = `const { clientSync, makeSync } = process.getBuiltinModule('module').createRequire(${JSON.stringify(join(root, 'package.json'))})('hoplet/sync');`

test.each([
  ['--import', 'config.mjs', false],
  ['-r', 'config.cjs', false],
  ['--import', 'config.mjs', true],
  ['--require', 'config.cjs', true],
])(
  'a config loader under %s %s (in NODE_OPTIONS: %s) makes one request',
  async (flag, name, isInEnvironment) => {
    const server = await startRecorder()
    const preload = [
      flag,
      createTempFile(name, `${LOAD} globalThis.config = clientSync('${server.url}').body`),
    ]
    const env = { ...process.env, NODE_OPTIONS: isInEnvironment ? preload.join(' ') : '' }
    const args = [
      ...(isInEnvironment ? [] : preload),
      createTempFile('main.js', 'console.log(config)'),
    ]
    const { stdout } = await promisify(execFile)(process.execPath, args, { env, timeout: 20_000 })
    expect([stdout, server.requests]).toEqual(['ok\n', 1])
  },
)

test('worker output is written in order, and DEBUG works there', async () => {
  const { url } = await startRecorder()
  const program = `${LOAD} console.log(1); makeSync(() => console.log('x'.repeat(300_000)))(); clientSync('${url}'); console.log(3)`
  const { stdout, stderr } = await runScript(program, { DEBUG: 'req,nocolor' })
  expect([stdout.replace(/x+/, ({ length }) => length), stderr]).toEqual([
    '1\n300000\n3\n',
    expect.stringContaining(`GET ${url}`),
  ])
})

test('a file-backed Blob is rejected in any container, and an in-memory one is sent', async () => {
  const file = await openAsBlob(createTempFile('a.txt', 'abc'))
  const form = new FormData()
  form.append('a', file, 'a.txt')
  for (const body of [file, file.slice(1), new Blob(['a', file]), form])
    expect(() => clientSync({ url: 'nowhere', body })).toThrow('is a file-backed Blob')
  expect(makeSync((blob) => blob.text())(new Blob(['a', new Blob(['b']), '']))).toBe('ab')
})

test('user data is passed unchanged', () => {
  const data = { constructor: 'Ferrari', options: { hostname: 'db', ssl: { ca: 'x' } }, res: [1] }
  expect(makeSync((value) => value)(data)).toEqual(data)
  expect(makeSync(() => new URL('http://a.test/'))().href).toBe('http://a.test/')
  expect(makeSync(() => new Response())).toThrow('cannot be sent')
})

test.each(['data:,a%20é', 'data:text/html;base64,w6 k=#b', 'data:;charset=utf-8,a?b'])(
  'fetchSync reads %s as fetch does',
  async (url) => {
    const [ours, theirs] = [fetchSync(url).blob(), await (await fetch(url)).blob()]
    expect([ours.type, await ours.text()]).toEqual([theirs.type, await theirs.text()])
  },
)

test('a named export of CommonJS has its module as `this`', () => {
  const path = createTempFile(
    'a.cjs',
    'exports.get = function () { return this.n }; Object.assign(exports, { n: 7 })',
  )
  expect(makeSync(path, 'get')()).toBe(7)
})

test("an arrow function gets no `this` or `arguments` of the worker's", function () {
  expect(makeSync(() => this.url)).toThrow(TypeError)
  // biome-ignore lint/complexity/noArguments: it is what is tested
  expect(makeSync(() => arguments[0])).toThrow('self-contained')
  expect(makeSync((a) => a.arguments)({ arguments: 1 })).toBe(1)
})
