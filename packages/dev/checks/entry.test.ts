import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { root, runScript, startRecorder, startStaticServer } from '@hoplet/testkit'
import { expect, test } from 'vitest'

const REQUIRE = "const require = (await import('node:module')).createRequire(process.cwd() + '/')"

test.each(['hoplet', 'hoplet/undici', 'hoplet/fetch'])(
  'import and require of %s return the same compose, which has the named exports as properties',
  async (entry) => {
    const { stdout } = await runScript(`${REQUIRE}
      const { 'module.exports': _, ...named } = await import('${entry}')
      const required = require('${entry}')
      console.log(required === named.default, Object.keys(named).filter((name) => named[name] !== required[name]))
      console.log(await required((n) => n + 2, (n) => n * 2)(5))`)
    expect(stdout).toBe('true []\n14\n')
  },
)

test('the CommonJS bundle is callable, and decodes text where require cannot load ESM', async () => {
  const { url } = await startStaticServer(Buffer.of(0x82, 0xa0), {
    'content-type': 'text/plain; charset=sjis',
  })
  const program = `const hoplet = require('hoplet')
    hoplet(() => hoplet.client('${url}'))().then(({ body }) => console.log(body, require.resolve('hoplet').slice(-9)))`
  const flags = ['--no-require-module', '--eval', program]
  const { stdout } = await promisify(execFile)(process.execPath, flags, { cwd: root })
  expect(stdout).toBe('あ index.cjs\n')
})

test('a plain request loads only lru-cache, and a cookie only its own libraries', async () => {
  const { url } = await startRecorder()
  const { stdout } = await runScript(`import { registerHooks } from 'node:module'
    const libraries = new Set()
    registerHooks({
      load(url, context, next) {
        if (url.includes('node_modules')) libraries.add(url.split('node_modules/').pop().split('/')[0])
        return next(url, context)
      },
    })
    const { client } = await import('hoplet')
    for (const options of [{}, { cookie: {} }]) {
      await client('${url}', options)
      console.log([...libraries].join())
    }`)
  expect(stdout).toMatch(/^lru-cache\nlru-cache,tough-cookie(,tldts[\w-]*)*\n$/)
})

test.each(['hoplet', 'hoplet/undici', './packages/transport/send/dist/index.js'])(
  "importing %s does not load Node's bundled undici, which fetch does",
  async (entry) => {
    const { stdout } = await runScript(`
      const isLoaded = () => process.moduleLoadList.some((name) => name.includes('deps/undici'))
      await import('${entry}')
      console.log(String(isLoaded()))
      new Headers()
      console.log(String(isLoaded()))`)
    expect(stdout).toBe('false\ntrue\n')
  },
)

test('the fetch build, which has no decoders, serves a cached response in the identity coding', async () => {
  const headers = { 'cache-control': 'max-age=60', 'content-encoding': 'identity' }
  const { url } = await startStaticServer('ok', headers)
  const { stdout } = await runScript(`import { client } from 'hoplet/fetch'
    for (const _ of [1, 2]) console.log((await client('${url}', { cache: 'memory' })).cache)`)
  expect(stdout).toBe('miss\nhit\n')
})
