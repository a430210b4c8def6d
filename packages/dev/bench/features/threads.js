import assert from 'node:assert/strict'
import { importHoplet } from '../builds.js'
import { LARGE, SMALL } from '../content.js'
import { SYNC_CLIENTS } from '../sync.js'
import { repeat } from './repeat.js'

const compareMakeSync = (input, count, value, inlineFunction) => ({
  input,
  peer: 'synckit',
  async setup() {
    const { makeSync } = await importHoplet('hoplet/sync')
    const { createSyncFn } = await import('synckit')
    const url = new URL('echo.js', import.meta.url)
    const repeatEcho = (echo) =>
      repeat(count, 1, () => assert.equal(echo(value).rows.length, value.rows.length))
    return {
      hoplet: repeatEcho(makeSync(inlineFunction ?? url)),
      peer: repeatEcho(createSyncFn(url)),
    }
  },
})

const compareSandbox = (input, count, args) => ({
  input,
  peer: 'a new QuickJS module',
  async setup() {
    const { run } = await import('@hoplet/sandbox')
    const { newQuickJSWASMModuleFromVariant } = await import('quickjs-emscripten-core')
    const { default: variant } = await import('@jitl/quickjs-wasmfile-release-sync')
    const code = 'return args.rows.map((row) => row.id)'
    const expected = args.rows.map((row) => row.id)
    const repeatRun = (run) => repeat(count, 1, async () => assert.deepEqual(await run(), expected))
    return {
      hoplet: repeatRun(async () => (await run(code, args)).result),
      peer: repeatRun(async () => {
        const vm = (await newQuickJSWASMModuleFromVariant(variant)).newContext()
        const source = `(function (args) { ${code} })(${JSON.stringify(args)})`
        return vm.dump(vm.unwrapResult(vm.evalCode(source)))
      }),
    }
  },
})

export const THREAD_COMPARISONS = {
  'makeSync-small': compareMakeSync('1 row', 3000, { rows: SMALL.rows.slice(0, 1) }),
  'makeSync-inline': compareMakeSync('1 KB, a function', 2000, SMALL, async (value) => value),
  'makeSync-large': compareMakeSync('120 KB', 30, LARGE),
  clientSync: {
    input: '1 KB',
    peer: 'request-compose on synckit',
    async setup(origin) {
      const repeatGet = (get) =>
        repeat(1000, 1, () => assert.equal(get(`${origin}/small`).rows.length, SMALL.rows.length))
      return {
        hoplet: repeatGet(await SYNC_CLIENTS['hoplet/sync']()),
        peer: repeatGet(await SYNC_CLIENTS['request-compose on synckit']()),
      }
    },
  },
  'clientSync-jar': {
    input: '1 KB, with 3,300 cookies',
    peer: 'hoplet, with 1 cookie',
    async setup(origin) {
      const { clientSync } = await importHoplet('hoplet/sync')
      const { CookieJar } = await import('tough-cookie')
      function repeatGet(cookieCount) {
        const cookie = new CookieJar()
        for (let index = 0; index < cookieCount; index++)
          cookie.setCookieSync('a=1', index ? `http://site${index}.com` : origin)
        return repeat(300, 1, () =>
          assert.equal(clientSync(`${origin}/small`, { cookie }).options.headers.cookie, 'a=1'),
        )
      }
      return { hoplet: repeatGet(3300), peer: repeatGet(1) }
    },
  },
  'sandbox-small': compareSandbox('1 KB', 20, SMALL),
  'sandbox-large': compareSandbox('120 KB', 10, LARGE),
}
