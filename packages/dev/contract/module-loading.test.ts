import { runOnSources, startStaticServer } from '@hoplet/testkit'
import { expect, test } from 'vitest'

const COUNT_IMPORTS = `let count
  export const initialize = (shared) => { count = shared }
  export const resolve = (name, context, next) => (Atomics.add(count, 0, 1), next(name, context))`

test('a repeated request does not invoke the module loader', async () => {
  const headers = { 'cache-control': 'max-age=60', 'content-type': 'text/plain; charset=euc-kr' }
  const { url } = await startStaticServer(Buffer.from('c7d1', 'hex'), headers)
  const { stdout } = await runOnSources(`import { register } from 'node:module'
    import { client } from 'hoplet'
    const count = new Int32Array(new SharedArrayBuffer(4))
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(COUNT_IMPORTS)}`)}, { data: count })
    for (const path of ['/cold', '/warm']) {
      const oauth = { consumer_key: 'k', consumer_secret: 's' }
      await client('${url}' + path, { cache: 'memory', cookie: {}, oauth })
      await client('${url}', { method: 'POST', multipart: { file: new File(['a'], 'a.txt') } })
      console.log(Atomics.exchange(count, 0, 0) > 0)
    }`)
  expect(stdout).toBe('true\nfalse\n')
})
