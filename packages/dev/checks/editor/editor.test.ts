// Tests the built declarations as an editor shows them. Options and error codes are discovered, not
// listed, so new ones are tested too. An option's doc comment belongs in option-docs.ts of
// @hoplet/assemble.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from '../../tooling/workspace.js'
import { CURSOR, createEditor } from './editor'

const openProgram = createEditor({ exactOptionalPropertyTypes: true })

const generateImports = (names) =>
  names
    .split(' ')
    .map((name) => `import { ${name} } from '@hoplet/${name}'\n`)
    .join('')

const ASSEMBLED = `${generateImports('assemble url qs json auth send redirect buffer string parse status validate retry')}
  import { pathParams } from '@hoplet/path-params'
  const { create, client } = assemble({
    Request: { url, pathParams, qs, json, auth, send },
    Response: { redirect, buffer, string, parse, status, validate },
    Wrapper: { retry },
  })`

/** Preambles that each declare `client` and an instance named `api`. */
const PREAMBLES = Object.fromEntries(
  Object.entries({
    hoplet: "import { create, client } from 'hoplet'",
    'hoplet/fetch': "import { create, client } from 'hoplet/fetch'",
    '@hoplet/client': "import { create, client } from '@hoplet/client'",
    'an assembled client': ASSEMBLED,
    'an extended one': `${generateImports('otel')}import { extend } from 'hoplet'
      const { create, client } = extend({ Wrapper: { otel } })`,
  }).map(([name, preamble]) => [name, `${preamble}\nconst api = create({ baseUrl: '' });\n`]),
)

const listKeys = (preamble, type) =>
  openProgram(`${preamble}const name: keyof ${type} = '${CURSOR}'`).getCompletions()[0]
const OPTIONS = 'NonNullable<Parameters<typeof create>[0]>'
const listUndocumented = (hovers) =>
  hovers.filter(({ comment }) => !comment).map(({ name }) => name)

describe.each(Object.entries(PREAMBLES))('%s', (_, preamble) => {
  test('every option completes, accepts undefined, and has a doc comment in its hover', () => {
    const names = listKeys(preamble, OPTIONS)
    expect(names).toEqual(expect.arrayContaining(['headers', 'signal', 'ca', 'validate', 'retry']))
    const [completions] = openProgram(`${preamble}api.get('/', { ${CURSOR} })`).getCompletions()
    expect(completions.sort()).toEqual(names.sort())

    const allOptions = `{ ${names.map((name) => `${CURSOR}${name}: undefined`)} }`
    const calls = ['create(', 'client(', "api.get('/', ", "api.json('/{id}', ", 'api.text(']
    const program = openProgram(preamble + calls.map((call) => `${call}${allOptions});`).join('\n'))
    expect(program.getErrors()).toEqual([])
    expect(listUndocumented(program.getHovers())).toEqual([])
  })

  test('every instance method has a doc comment, as a property and in each overload', () => {
    const names = listKeys(preamble, 'typeof api')
    expect(names).toEqual(expect.arrayContaining(['get', 'json', 'duplex', 'create']))
    const middleware = '(context, next) => next(context)'
    const specialCalls = {
      create: ['', '({})'],
      close: ['', '()', '({ timeout: 1000 })'],
      use: ['', `(${middleware})`, `(${middleware}, { place: 'network' })`],
    }
    const uses = names.flatMap((name) =>
      (specialCalls[name] ?? ['', "('/')", "('/', {})", "({ url: '/' })"]).map(
        (call) => `api.${CURSOR}${name}${call};`,
      ),
    )
    const program = openProgram(
      `${preamble}${uses.join('\n')}${CURSOR}api('/');${CURSOR}client('/')`,
    )
    expect(program.getErrors()).toEqual([])
    expect(listUndocumented(program.getHovers())).toEqual([])
  })
})

test("a shorthand's hover at the call site describes what it resolves to", () => {
  const program = `${PREAMBLES.hoplet}api.${CURSOR}text('/', {}); api.${CURSOR}empty({ url: '/' })`
  expect(openProgram(program).getHovers()).toMatchObject([
    { comment: expect.stringContaining('as text') },
    { comment: expect.stringContaining('nothing') },
  ])
})

test('nested settings accept undefined too', () => {
  const program = `${PREAMBLES.hoplet}
    type Options = Required<${OPTIONS}>
    type RejectsUndefined<Settings> = Settings extends object
      ? Settings extends Function | Iterable<unknown>
        ? never
        : { [Name in keyof Settings]-?: {} extends Pick<Settings, Name>
            ? Record<Name, undefined> extends Pick<Settings, Name> ? never : Name
            : never }[Exclude<keyof Settings, keyof Object>]
      : never
    const rejecting: { [Name in keyof Options]: \`\${Name}.\${RejectsUndefined<Options[Name]> & string}\` }[keyof Options] | 'control' = '${CURSOR}'`
  expect(openProgram(program).getCompletions()).toEqual([['control']])
})

test('a pipeline compiles, as do undefined settings at any depth', () => {
  const program = `${PREAMBLES.hoplet}${generateImports('compose defaults url send buffer')}
    compose(defaults({ timeout: undefined }), url('/', { baseUrl: undefined }), send(), buffer())
    api.get('/', {
      limit: { pause: undefined, rate: { requests: 1, interval: undefined } },
      retry: { budget: { ratio: undefined } },
      auth: { bearer: async () => 'token' },
      key: [{ pem: '', passphrase: undefined }],
    })`
  expect(openProgram(program).getErrors()).toEqual([])
})

test('the options of hoplet/sync accept undefined, and have doc comments', () => {
  const preamble = "import { clientSync, type SyncOptions } from 'hoplet/sync'\n"
  const names = listKeys(preamble, 'SyncOptions')
  expect(names).toEqual(expect.arrayContaining(['headers', 'cache', 'oauth2']))
  const program = openProgram(
    `${preamble}clientSync('/', { ${names.map((name) => `${CURSOR}${name}: undefined`)} })`,
  )
  expect(program.getErrors()).toEqual([])
  expect(listUndocumented(program.getHovers())).toEqual([])
})

test('every field of CommonOptions and DefaultsOptions accepts undefined', () => {
  const preamble = "import type { CommonOptions, DefaultsOptions } from 'hoplet'\n"
  for (const type of ['CommonOptions', 'DefaultsOptions']) {
    const fields = listKeys(preamble, type).map((name) => `${name}: undefined`)
    expect(fields).toContain('timeout: undefined')
    expect(openProgram(`${preamble}const options: ${type} = { ${fields} }`).getErrors()).toEqual([])
  }
})

test('each code in the manual completes, on an error and in the settings of retry', () => {
  const manual = readFileSync(join(root, 'docs/errors.md'), 'utf8')
  const codes = Array.from(manual.matchAll(/^\| `([A-Z_]+)` \|/gm), ([, code]) => code)
  expect(codes).toContain('ERR_HTTP_STATUS')
  const program = `import { client, HopletError } from 'hoplet'
    declare const error: unknown
    if (error instanceof HopletError) {
      if (error.code === '${CURSOR}') {}
      switch (error.code) { case '${CURSOR}': }
    }
    client('/', { retry: { errorCodes: ['${CURSOR}'] } })`
  expect(openProgram(program).getCompletions()).toEqual(
    Array(3).fill(expect.arrayContaining(codes)),
  )
})

test.each([
  'get',
  "get('/users')",
  "get('/users', { qs: { page: 2 } })",
  "get<User>('/users', { timeout: 1 })",
  "get('/users', { validate: isUser })",
  "get({ url: '/users' })",
])('the hover of api.%s is under 160 characters', (use) => {
  const program = `${PREAMBLES.hoplet}type User = { name: string }
    declare const isUser: (value: unknown) => value is User
    api.${CURSOR}${use}`
  const [{ type }] = openProgram(program).getHovers()
  expect(type).toContain('ClientOptions')
  expect(type.length).toBeLessThan(160)
})

test('a misspelt option gets one short message', () => {
  expect(openProgram(`${PREAMBLES.hoplet}api.get('/', { timeOut: 1 })`).getErrors()).toEqual([
    expect.stringMatching(/^.{0,110}'ClientOptions'. Did you mean to write 'timeout'\?$/),
  ])
})

/**
 * The call forms whose cost is measured, in equal shares. Each call has a unique URL and body type.
 */
const CALLS = [
  (n) => `await api.get('/a${n}')`,
  (n) => `await api.get('/a${n}', { qs: { page: ${n} }, timeout: 1 })`,
  (n) => `await api.get('/a${n}/{id}', { pathParams: { id: ${n} } })`,
  (n) => `(await api.post<{ a${n}: 1 }>('/a${n}', { json: { n: ${n} } })).body.a${n}`,
  (n) => `await api.json<{ a${n}: 1 }>('/a${n}', { headers: { a: 'b' } })`,
  (n) => `await api.json('/a${n}', { validate: (value): value is { a${n}: 1 } => true })`,
  (n) => `await api.text('/a${n}', { retry: 2 })`,
  (n) => `await client({ url: '/a${n}', qs: { a: 1 } })`,
]

test.each(['hoplet', 'an assembled client'])(
  '200 calls on %s take under 15,000 instantiations',
  (name) => {
    const calls = Array.from({ length: 200 }, (_, n) => CALLS[n % CALLS.length](n))
    const { errors, instantiations } = openProgram(
      PREAMBLES[name] + calls.join(';\n'),
    ).measureCost()
    expect(errors).toEqual([])
    expect(instantiations).toBeGreaterThan(200)
    expect(instantiations).toBeLessThan(15_000)
  },
)

test('routes accept every hoplet option with its type, except those that a route determines', () => {
  const preamble = `${PREAMBLES.hoplet}import type { RouteOptions } from '@hoplet/openapi'
    type Paths = { '/': { get: { responses: {} } } }
    type RouteSide = Required<RouteOptions<Paths, '/', 'get'>>
    type ClientSide = Required<${OPTIONS}>\n`
  const routeOptionNames = listKeys(preamble, 'RouteSide')
  const missing = listKeys(preamble, 'ClientSide').filter(
    (name) => !routeOptionNames.includes(name),
  )
  // A new option that appears here must be added to hoplet-options.ts of @hoplet/openapi.
  expect(missing.sort().join(' ')).toBe(
    'binary body form json method multipart path pathParams pick qs url',
  )
  const assignment = `declare const clientOptions: Omit<ClientSide, 'status'>
    const routeOptions: Omit<RouteSide, 'status'> = clientOptions`
  expect(openProgram(preamble + assignment).getErrors()).toEqual([])
})

test('routes complete their paths and parameters, and have doc comments', () => {
  const preamble = `${PREAMBLES.hoplet}import { routes } from '@hoplet/openapi'
    import type { paths } from './types/pets.js'
    const pets = routes<paths>(api);\n`
  const completions =
    openProgram(`${preamble}pets.post('${CURSOR}'); pets.anyStatus.delete('${CURSOR}')
    pets.get('/pets', { qs: { ${CURSOR} } }); pets.get('/pets/{id}', { pathParams: { ${CURSOR} } })`)
  expect(completions.getCompletions().map((names) => names.sort())).toEqual([
    ['/login', '/pets', '/pets/{id}/photo'],
    ['/pets/{id}'],
    ['limit', 'tags'],
    ['id'],
  ])
  const hovers =
    openProgram(`${preamble}pets.${CURSOR}get('/pets', { ${CURSOR}qs: {}, ${CURSOR}headers: {}, ${CURSOR}cache: 'memory' })
    pets.${CURSOR}anyStatus.${CURSOR}put('/pets/{id}', { ${CURSOR}pathParams: { id: 1 }, ${CURSOR}json: { name: '' }, ${CURSOR}headers: { 'If-Match': '' } })`)
  expect(hovers.getErrors()).toEqual([])
  expect(listUndocumented(hovers.getHovers())).toEqual([])
})
