import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { bundleProgram, installBuiltPackages } from './bundles'

const directory = installBuiltPackages(mkdtempSync(join(tmpdir(), 'hoplet-size-')))
afterAll(() => rmSync(directory, { recursive: true }))

const generateExports = (names) =>
  names
    .split(' ')
    .map((name) => `export { ${name} } from '@hoplet/${name}'`)
    .join('\n')
const CLIENT = "export { client } from 'hoplet'"

test.each(['hoplet/mini', '@hoplet/mini'])('%s is at most 7,000 bytes', async (name) => {
  expect((await bundleProgram(directory, `export * from '${name}'`)).bytes).toBeLessThanOrEqual(
    7000,
  )
})

test.each([
  'compose defaults url json fetch buffer string parse status',
  'assemble url qs json fetch buffer string parse status',
])('the bundle of %s has no Node module', async (names) => {
  expect((await bundleProgram(directory, generateExports(names))).code).not.toMatch(/node:|iconv/)
})

test.each(['hoplet/mini', '@hoplet/mini'])('%s has no lazy chunk', async (name) => {
  const { eagerCode, code } = await bundleProgram(directory, `export * from '${name}'`)
  expect(code).toBe(eagerCode)
  expect(code).not.toMatch(/import\(|node:/)
})

test('a header helper of hoplet/middleware is at most 1,500 bytes', async () => {
  const { bytes } = await bundleProgram(directory, "export { setHeader } from 'hoplet/middleware'")
  expect(bytes).toBeLessThanOrEqual(1500)
})

test('the cache, OAuth, Digest and resume load on first use', async () => {
  const { eagerCode, code } = await bundleProgram(directory, CLIENT)
  for (const text of [
    'must-revalidate',
    'oauth_signature',
    'client_credentials',
    'nextnonce',
    'if-range',
  ]) {
    expect([eagerCode.includes(text), code.includes(text)]).toEqual([false, true])
  }
})

test.each([CLIENT, "export { client } from 'hoplet/fetch'", generateExports('cookie')])(
  'a browser bundle has no tough-cookie, and a worker bundle does: %s',
  async (program) => {
    const hasJar = async (conditions) =>
      /MemoryCookieStore/.test((await bundleProgram(directory, program, { conditions })).code)
    expect(await hasJar([])).toBe(false)
    for (const condition of ['workerd', 'worker', 'edge-light'])
      expect(await hasJar([condition])).toBe(true)
  },
)
