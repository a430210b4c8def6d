// `routes` on GitHub's OpenAPI description. These tests count instantiations, and
// openapi/compile-time.js measures time.
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { CURSOR, createEditor } from '../checks/editor/editor'
import {
  generateOpenapiFetchProgram,
  generateRoutesProgram,
  listGithubOperations,
  sampleEvenly,
} from './openapi/github.js'

const openProgram = createEditor({}, fileURLToPath(new URL('.', import.meta.url)))
const operations = listGithubOperations()
const preamble = `${generateRoutesProgram([])};\n`

test('100 calls take fewer instantiations than through openapi-fetch', () => {
  const sample = sampleEvenly(operations, 100)
  const openapiFetchCost = openProgram(generateOpenapiFetchProgram(sample)).measureCost()
  expect(openapiFetchCost.errors).toEqual([])
  for (const verbs of ['api', 'api.anyStatus']) {
    const routesCost = openProgram(generateRoutesProgram(sample, verbs)).measureCost()
    expect(routesCost.errors).toEqual([])
    expect(routesCost.instantiations).toBeLessThan(openapiFetchCost.instantiations)
  }
})

test('every operation can be called', () => {
  expect(operations.length).toBeGreaterThan(1000)
  expect(openProgram(generateRoutesProgram(operations)).getErrors()).toEqual([])
}, 120_000)

test.each(['get', 'post', 'delete'])('api.%s completes the paths that have that method', (verb) => {
  const paths = operations.filter(({ method }) => method === verb).map(({ path }) => path)
  const [completions] = openProgram(`${preamble}api.${verb}('${CURSOR}')`).getCompletions()
  expect(completions.sort()).toEqual(paths.sort())
})

test("arguments and results have GitHub's types", () => {
  const program = openProgram(`${preamble}const pathParams = { owner: 'a', repo: 'b' }
    const path = '/repos/{owner}/{repo}/issues'
    const { body } = await api.post(path, { pathParams, json: { ${CURSOR}title: 'a' } })
    body.${CURSOR}number
    await api.get(path, { pathParams, qs: { ${CURSOR}state: 'open' } })
    const result = await api.anyStatus.post(path, { pathParams, json: { title: 'a' } })
    if (result.statusCode === 422) result.body.${CURSOR}documentation_url`)
  expect(program.getErrors()).toEqual([])
  expect(program.getHovers()).toMatchObject([
    { type: expect.stringContaining('title: string | number') },
    { type: expect.stringContaining('number: number') },
    { type: expect.stringContaining('"open" | "closed" | "all"') },
    { type: expect.stringContaining('documentation_url: string') },
  ])
})

test('a misspelt path gets one message, which names it', () => {
  for (const options of ['', ", { pathParams: { owner: 'a', repo: 'b' } }"]) {
    const errors = openProgram(
      `${preamble}api.get('/repos/{owner}/{repo}/isues'${options})`,
    ).getErrors()
    expect(errors).toEqual([expect.stringContaining('/isues')])
  }
})
