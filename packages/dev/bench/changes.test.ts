import { expect, test } from 'vitest'
import { formatChangesTable } from './changes.js'

/** Rounds whose speed drifts, as the machine's does, and is `factor` times that of the earlier build. */
const createRounds = (factor, noise = 0) =>
  Array.from({ length: 40 }, (_, index) => {
    const rate = (1000 + index * 50) * (factor + (index % 2 ? noise : -noise))
    return { rate, cpu: 1e6 / rate }
  })

const compareRounds = (rounds) =>
  formatChangesTable({ json: { hoplet: rounds, 'hoplet before': createRounds(1) } }, 'abc1234')

test('a slower client is marked, and fails the run', () => {
  const { text, hasRegressed } = compareRounds(createRounds(0.85, 0.02))
  expect(text).toContain('| json | hoplet | 0.87 | 0.83 to 0.87 | 0.83 | SLOWER |')
  expect(hasRegressed).toBe(true)
})

test.each([
  ['unchanged', 0.97, 0],
  ['unchanged', 0.9, 0.1],
  ['faster', 1.2, 0.02],
])('a client is %s at a factor of %s with a noise of %s', (result, factor, noise) => {
  const { text, hasRegressed } = compareRounds(createRounds(factor, noise))
  expect(text).toMatch(new RegExp(`${result} \\|$`))
  expect(hasRegressed).toBe(false)
})

test('a client that the earlier build lacks is new', () => {
  const { text, hasRegressed } = formatChangesTable(
    { mini: { 'hoplet/mini': createRounds(1) } },
    'abc1234',
  )
  expect(text).toMatch(/hoplet\/mini .* new \|$/)
  expect(hasRegressed).toBe(false)
})
