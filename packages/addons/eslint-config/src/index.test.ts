import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { eslintConfig } from './index'

/** Returns the variable names that ESLint reports in `code`. */
async function getReportedNames(code, options?) {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: [eslintConfig(options)] })
  const [{ messages }] = await eslint.lintText(`const outer = 1\n${code}`)
  return messages.map(({ message }) => /^Variable (\w+)/.exec(message)?.[1] ?? message)
}

test.each([
  'makeSync(async () => outer)',
  'sync.makeSync(function () { return outer })',
  '/** @isolated */\nconst run = () => outer',
])('reports the outer variable in %j', async (code) => {
  expect(await getReportedNames(code)).toEqual(['outer'])
})

test("reports neither other functions nor a self-contained one that uses Node's globals", async () => {
  expect(await getReportedNames('other(() => outer)')).toEqual([])
  expect(
    await getReportedNames(
      "makeSync(async (a) => { const b = await import('b'); return [a, b, URL, process, JSON, require] })",
    ),
  ).toEqual([])
})

test('custom options extend the default options', async () => {
  const options = {
    functions: ['inPage'],
    comments: ['@remote'],
    selectors: ['Property > :function'],
    overrideGlobals: { process: 'off', document: 'readonly' },
  }
  const code =
    'inPage(() => [document, a]); makeSync(() => process); x({ f: () => b })\n// @remote\nconst run = () => c'
  expect(await getReportedNames(code, options)).toEqual(['a', 'process', 'b', 'c'])
})

test("reports an outer variable that shadows a global, also in unicorn's default functions", async () => {
  const code =
    "import crypto from 'node:crypto'; const Map = 1; makeSync(() => [crypto, Map, URL]); makeSynchronous(() => outer); workerize(() => outer)"
  expect(await getReportedNames(code)).toEqual(['crypto', 'Map', 'outer', 'outer'])
})

test.each([
  'makeSync(() => import.meta.url)',
  'makeSync(function () { return () => import.meta.url })',
  'class A { get = makeSync(() => this.url) }',
  'class A { get = makeSync(function () { return this.url }) }',
  'class A extends B { get() { makeSync(() => super.get()) } }',
  'class A { #a; get() { makeSync((one) => one.#a) } }',
  'function f() { makeSync(() => arguments[0]) }',
  'function f() { makeSync(() => new.target) }',
  'makeSync(() => class { [this.a] = 1 })',
  'const walk = makeSync((n) => n && walk(n - 1))',
  "import { promisify } from 'node:util'; makeSync(() => promisify)",
  "import { setTimeout } from 'node:timers/promises'; makeSync(() => setTimeout(1))",
])('reports a reference that is unavailable in the worker: %s', async (code) => {
  expect(await getReportedNames(code)).toEqual([expect.not.stringContaining('Parsing')])
})

test.each([
  'makeSync(function walk(n) { return n && walk(n - 1) })',
  '/** @isolated */\nfunction walk(n) { return n && walk(n - 1) }',
  'makeSync(function () { return [arguments, new.target] })',
  'makeSync(() => class extends Map { #a = this; get() { return super.get(this.#a) } })',
  'makeSync(() => [__dirname, __filename, typeof window])',
  "import process from 'node:process'; import { Buffer } from 'node:buffer'; makeSync(() => [process, Buffer])",
  'class A { a = this; b() { return [import.meta, new.target] } }',
])('accepts a reference that is available in the worker: %s', async (code) => {
  expect(await getReportedNames(code)).toEqual([])
})
