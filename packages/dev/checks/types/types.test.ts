import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createTempDirectory } from '@hoplet/testkit'
import { beforeAll, describe, expect, test } from 'vitest'
import { publicPackages, root } from '../../tooling/workspace.js'
import { installBuiltPackages } from '../bundles'
import { compile } from './compile'

const VALID_PROGRAMS = [
  'pipelines.ts',
  'toolkit.ts',
  'assembled.ts',
  'openapi.ts',
  'mini.ts',
  'middleware.ts',
  'commonjs.cts',
]

const INVALID_PIPELINES = [
  ['defaults(), url(""), send(), parse()', 'string()'],
  ['defaults(), url(""), send(), buffer(), parse()', 'string()'],
  ['defaults(), url(""), send(), string()', 'buffer()'],
  ['defaults(), url(""), send(), gzip()', 'buffer()'],
  ['defaults(), url(""), send(), buffer(), string(), gzip()', 'buffer()'],
  ['defaults(), url(""), send(), pick("a")', 'parse()'],
  ['defaults(), url(""), buffer(), send()', 'send()'],
  ['defaults(), url(""), status()', 'send()'],
  ['defaults(), url(""), send(), json({})', 'send()'],
  ['defaults(), url(""), send(), buffer(), auth("a:b")', 'send()'],
  ['defaults, url(""), send()', 'defaults'],
  ['() => ({}), url("")', 'defaults()'],
  ['defaults(), compose(buffer(), string())', 'send()'],
  ['defaults(), send(), (context) => context.absent', "'absent' does not exist"],
] as const

const imports = 'compose defaults url json auth send buffer gzip string parse status'
  .split(' ')
  .map((name) => `import { ${name} } from '@hoplet/${name}'\n`)
  .concat("import { pick } from '@hoplet/parse'\n")
  .join('')

const readSource = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')

let errors
beforeAll(() => {
  errors = compile(
    Object.fromEntries([
      ...VALID_PROGRAMS.map((name) => [name, readSource(name)]),
      ...INVALID_PIPELINES.map(([steps], index) => [
        `wrong${index}.ts`,
        `${imports}compose(${steps})`,
      ]),
    ]),
  )
}, 120_000)

test.each(VALID_PROGRAMS)('%s compiles', (name) => {
  expect(errors[name]).toEqual([])
})

test('the valid programs also compile with exactOptionalPropertyTypes', () => {
  const programs = Object.fromEntries(VALID_PROGRAMS.map((name) => [name, readSource(name)]))
  const exact = compile(programs, { exactOptionalPropertyTypes: true })
  expect(exact).toEqual(Object.fromEntries(VALID_PROGRAMS.map((name) => [name, []])))
}, 120_000)

test.for(INVALID_PIPELINES.map((row, index) => [...row, index]))(
  'compose(%s) does not compile, and a short message names %s',
  ([, message, index]) => {
    expect(errors[`wrong${index}.ts`]).toEqual([expect.stringContaining(message)])
    expect(errors[`wrong${index}.ts`][0]).toMatch(/^line \d+: .{1,499}$/s)
  },
)

test('no public type has any', () => {
  for (const directory of [root, ...publicPackages.map(({ directory }) => directory)]) {
    const files = readdirSync(join(directory, 'dist'), { recursive: true }).filter((name) =>
      /\.d\.c?ts$/.test(name),
    )
    expect(files).not.toEqual([])
    for (const file of files) {
      const code = readFileSync(join(directory, 'dist', file), 'utf8').replace(
        /\/\*.*?\*\/|\/\/[^\n]*/gs,
        '',
      )
      expect(code.match(/.*\bany\b.*/g), join(directory, file)).toBeNull()
    }
  }
})

describe('installed', () => {
  /** Runs tsc, with declaration output, on `programs` in a project that has the built packages. */
  function runCompiler(programs, settings, tsc = 'typescript/bin/tsc') {
    const directory = installBuiltPackages(createTempDirectory())
    for (const [name, text] of Object.entries(programs)) writeFileSync(join(directory, name), text)
    const compilerOptions = {
      strict: true,
      declaration: true,
      outDir: 'out',
      module: 'nodenext',
      target: 'es2022',
      ...settings,
    }
    writeFileSync(join(directory, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    const { stdout, status } = spawnSync(
      process.execPath,
      [join(root, 'node_modules', tsc), '-p', '.'],
      {
        cwd: directory,
        encoding: 'utf8',
      },
    )
    return { directory, stdout, status }
  }

  /** Expects programs to compile, and returns their declarations. */
  function expectToCompile(programs, settings) {
    const { directory, stdout, status } = runCompiler(programs, settings)
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
    const written = Object.keys(programs).map((name) =>
      readFileSync(join(directory, 'out', name.replace('.', '.d.')), 'utf8'),
    )
    expect(
      written
        .join('')
        .replace(/\/\*.*?\*\//gs, '')
        .match(/.*(\bany\b|\/internal|\/dist\/).*/g),
    ).toBeNull()
    return written
  }
  const NODE_TYPES = { types: ['node'], typeRoots: [join(root, 'node_modules/@types')] }
  const readExportedProgram = (entry) => readSource('exported.ts').replace("'hoplet'", `'${entry}'`)

  test('instances, toolkits and pipelines can be exported with their declarations', () => {
    const programs = {
      'module.mts': readExportedProgram('hoplet'),
      'common.cts': readExportedProgram('hoplet'),
      'undici.mts': readExportedProgram('hoplet/undici'),
      'singles.mts': readSource('exported-singles.ts'),
    }
    expectToCompile(programs, NODE_TYPES)
  }, 120_000)

  test.each(['nodenext', 'node16'])(
    'every form of import compiles in CommonJS under %s',
    (module) => {
      expectToCompile({ 'common.cts': readSource('commonjs.cts') }, { ...NODE_TYPES, module })
    },
  )

  test("a plug-in's declarations import only hoplet/middleware", () => {
    const plugIn = readSource('exported-middleware.ts')
    for (const text of expectToCompile(
      { 'module.mts': plugIn, 'common.cts': plugIn },
      { types: [] },
    ))
      expect(new Set(text.match(/(?<=['"])@?hoplet[^'"]*/g))).toEqual(
        new Set(['hoplet/middleware']),
      )
  })

  test.each(['typescript/bin/tsc', '@typescript/typescript6/bin/tsc6'])(
    '%s reports an unknown option in one short line that names it',
    (tsc) => {
      const calls = ['client', 'api.get', 'api.json', 'api.text']
        .flatMap((name) => [
          `${name}('/', { password: '' })`,
          `${name}({ url: '/', password: '' })`,
        ])
        .concat("create({ password: '' })")
      const program = ["import { client, create } from 'hoplet'", 'const api = create()', ...calls]
      const { stdout } = runCompiler(
        { 'a.mts': program.join('\n') },
        { ...NODE_TYPES, skipLibCheck: true },
        tsc,
      )
      expect(stdout.trim().split('\n')).toEqual(
        calls.map(() => expect.stringMatching(/^.{0,100}'password' does not exist.{0,80}$/)),
      )
    },
  )

  test.each([
    ['es2022', 'const'],
    ['esnext', 'await using'],
  ])('with the lib %s, `%s` accepts an instance and its streams', (lib, keyword) => {
    const program = `import { create, stream } from 'hoplet/fetch'
      ${keyword} api = create().create()
      ${keyword} result = await stream('/')
      ${keyword} body = await api.stream('/')
      await api.close({ timeout: 1 })
      // @ts-expect-error: \`timeout\` is a number
      await api.close({ timeout: '1' })`
    const { stdout } = runCompiler({ 'a.mts': program }, { types: [], lib: [lib, 'dom'] })
    expect(stdout).toBe('')
  })

  test("hoplet/fetch, and a client assembled on fetch, need none of Node's types", () => {
    const programs = {
      'module.mts': readExportedProgram('hoplet/fetch'),
      'common.cts': readExportedProgram('hoplet/fetch'),
      'singles.mts': readSource('exported-singles.ts'),
    }
    expectToCompile(programs, { types: [] })
  }, 120_000)
})
