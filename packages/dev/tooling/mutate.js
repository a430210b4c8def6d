// Makes one small change at a time to some sources, and lists the mutants that no test detects.
//
//   node packages/dev/tooling/mutate.js <source>... --test <filter>... [--sample n] [--seed n]
//
// A source may have a line range, as in `merge.ts:40-60`. A change is made as Vite loads the file, and never
// on disk, so a run that is killed leaves nothing to restore. For the same reason a test that runs
// hoplet in a child process, or from a build, does not see it.
import { readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import ts from '@typescript/typescript6'
import * as fc from 'fast-check'
import { createVitest } from 'vitest/node'
import { hopletFromSources } from './sources.js'
import { entries, root } from './workspace.js'

const OPERATORS = {
  '===': ['!=='],
  '!==': ['==='],
  '==': ['!='],
  '!=': ['=='],
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '&&': ['||'],
  '||': ['&&'],
  '??': ['&&'],
  '+': ['-'],
  '-': ['+'],
}

/** Lists the mutations of `node`, each as the node to replace and its replacement text. */
function listMutations(node) {
  if (ts.isBinaryExpression(node)) {
    const { left, operatorToken, right } = node
    // JavaScript forbids mixing `??` with `&&` or `||` without parentheses.
    return (OPERATORS[operatorToken.getText()] ?? []).map((operator) => [
      node,
      `((${left.getText()}) ${operator} (${right.getText()}))`,
    ])
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
    return [[node, node.operand.getText()]]
  if (ts.isIfStatement(node) || ts.isConditionalExpression(node))
    return ['true', 'false'].map((text) => [node.condition ?? node.expression, text])
  return ts.isExpressionStatement(node) ? [[node, '{}']] : []
}

/** Lists every mutant of `source`, with its file, its full text and a label. */
function listMutants(source) {
  const [, name, first = 1, last = Infinity] = /^(.*?)(?::(\d+)-(\d+))?$/.exec(source)
  const file = resolve(name)
  const text = readFileSync(file, 'utf8')
  const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
  const abbreviate = (code) => code.replace(/\s+/g, ' ').slice(0, 90)
  const mutants = []
  function visit(node) {
    for (const [target, code] of listMutations(node)) {
      const line = tree.getLineAndCharacterOfPosition(target.getStart()).line + 1
      if (line < first || line > last) continue
      // Without a semicolon, a leading parenthesis would continue the previous statement.
      const startsStatement = ts.isExpressionStatement(target.parent) && code.startsWith('(')
      mutants.push({
        file,
        text: `${text.slice(0, target.getStart())}${startsStatement ? 'void ' : ''}${code}${text.slice(target.end)}`,
        label: `${relative(root, file)}:${line}  ${abbreviate(target.getText())}  =>  ${abbreviate(code)}`,
      })
    }
    ts.forEachChild(node, visit)
  }
  visit(tree)
  return mutants
}

/**
 * Starts one Vitest for the whole run. `runTestFile` runs a test file with a mutant in place of its
 * source, and returns whether it passes.
 */
async function startTests() {
  let current
  const mutantPlugin = {
    name: 'mutant',
    enforce: 'pre',
    load: (id) => (id.split('?')[0] === current?.file ? current.text : undefined),
  }
  const alias = entries.map(({ specifier, directory, file }) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: join(directory, `src/${file}.ts`),
  }))
  const vitest = await createVitest(
    {
      root,
      config: false,
      watch: false,
      // This cache is keyed by the file on disk, so it would serve the original in place of a mutant.
      fsModuleCache: false,
      include: ['packages/**/*.test.ts'],
      globalSetup: 'packages/dev/tooling/sources.js',
      reporters: [{}],
      silent: true,
      maxWorkers: 1,
      bail: 1,
      testTimeout: 15_000,
    },
    { plugins: [mutantPlugin, hopletFromSources], resolve: { alias } },
  )
  await vitest.standalone()
  async function runTestFile(specification, mutant, timeoutMs) {
    for (const changed of [current, mutant]) if (changed) vitest.invalidateFile(changed.file)
    current = mutant
    let hasTimedOut = false
    // A worker in an endless loop ignores the first cancellation, and the second one kills it.
    const timer = setInterval(() => {
      hasTimedOut = true
      vitest.cancelCurrentRun('keyboard-input')
    }, timeoutMs)
    const { testModules, unhandledErrors } = await vitest.runTestSpecifications([specification])
    clearInterval(timer)
    const module = testModules.find(({ moduleId }) => moduleId === specification.moduleId)
    return !hasTimedOut && !unhandledErrors.length && module?.state() === 'passed'
  }
  return { vitest, runTestFile }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    test: { type: 'string', multiple: true },
    sample: { type: 'string' },
    seed: { type: 'string', default: '1' },
  },
})
if (!positionals.length || !values.test)
  throw new Error('Pass at least one source file, and at least one filter with --test')

const allMutants = positionals.flatMap(listMutants)
const size = Math.min(Number(values.sample ?? allMutants.length), allMutants.length)
if (!(size >= 1)) throw new Error('There is no mutant to run; check the sources and --sample')
// The order depends only on the seed, so that a larger sample extends a smaller one.
const [shuffled] = await fc.sample(
  fc.shuffledSubarray(allMutants, { minLength: allMutants.length }),
  {
    seed: Number(values.seed),
    numRuns: 1,
    unbiased: true,
  },
)
const mutants = values.sample ? shuffled.slice(0, size) : allMutants

const { vitest, runTestFile } = await startTests()
const files = []
for (const specification of await vitest.globTestSpecifications(values.test)) {
  const started = performance.now()
  if (!(await runTestFile(specification, undefined, 600_000)))
    throw new Error(`${specification.moduleId} fails without any mutant`)
  files.push({ specification, ms: performance.now() - started, kills: {} })
}
if (!files.length) throw new Error('No test file matches the filters')
console.log(`${size} of ${allMutants.length} mutants, against ${files.length} test files`)

async function isKilled(mutant) {
  // The test file with the most kills per millisecond in this source runs first.
  const getCost = ({ ms, kills }) => ms / (1 + (kills[mutant.file] ?? 0))
  for (const file of files.sort((a, b) => getCost(a) - getCost(b))) {
    if (await runTestFile(file.specification, mutant, 3 * file.ms + 20_000)) continue
    file.kills[mutant.file] = (file.kills[mutant.file] ?? 0) + 1
    return true
  }
  return false
}

let killedCount = 0
for (const [index, mutant] of mutants.entries()) {
  if (await isKilled(mutant)) killedCount++
  else console.log(`Survived: ${mutant.label}`)
  if ((index + 1) % 20 === 0) console.log(`So far ${killedCount} of ${index + 1} are killed`)
}
console.log(`Killed ${killedCount} of ${size}: ${((100 * killedCount) / size).toFixed(1)}%`)
await vitest.close()
// Vitest has set the exit code for the failures that killed mutants.
process.exit(0)
