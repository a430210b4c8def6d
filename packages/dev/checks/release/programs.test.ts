// The last release's examples and manual work with today's build, except for the declared breaks.
import { execFileSync } from 'node:child_process'
import { globSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { runScript } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { LAST_RELEASE } from '../../tooling/releases.js'
import { root } from '../../tooling/workspace.js'
import { compile } from '../types/compile'

/**
 * The programs that must fail, each with the first cell of its row in the top section of CHANGELOG.md.
 * A key is an example, as `examples/logs.js`, or a page's nth code block, as `docs/guide.md#2`.
 */
const DECLARED_BREAKS: Record<string, string> = {
  'examples/override-parse.js': 'invalid JSON',
  'docs/writing-middleware.md#7': '`cancellationOf`',
  'docs/writing-middleware.md#8': '`admit`, `prepare`',
}

/** Extracts the release from git history, so that `hoplet` in its programs resolves to today's build. */
function extractRelease() {
  const directory = join(root, 'node_modules/.cache/releases', LAST_RELEASE)
  rmSync(directory, { recursive: true, force: true })
  mkdirSync(directory, { recursive: true })
  const input = execFileSync('git', ['archive', LAST_RELEASE], { cwd: root, maxBuffer: 2 ** 30 })
  execFileSync('tar', ['-x'], { cwd: directory, input })
  rmSync(join(directory, 'package.json'))
  // tsx would follow the `paths` of a tsconfig to the release's sources.
  writeFileSync(join(directory, 'tsconfig.json'), '{}')
  // So examples/package.json also lists what only the release's examples import, such as lossless-json.
  symlinkSync(join(root, 'examples/node_modules'), join(directory, 'examples/node_modules'))
  return directory
}

const directory = extractRelease()
const readReleaseFile = (file) => readFileSync(join(directory, file), 'utf8')

const [, outputTable] = /^const PRINTS = (\{.*?^\})/ms.exec(
  readReleaseFile('packages/dev/checks/examples.test.ts'),
)
const examples = Object.entries(runInNewContext(`(${outputTable})`)).map(([name, pattern]) => ({
  name,
  id: `examples/${name}`,
  expectedOutput: new RegExp(pattern),
}))
const blocks = globSync(['README.md', 'docs/*.md', 'packages/*/*/README.md'], {
  cwd: directory,
}).flatMap((page) =>
  Array.from(readReleaseFile(page).matchAll(/^```(?:ts|js)\n(.*?)^```/gms), ([, code], index) => ({
    id: `${page}#${index + 1}`,
    file: `${page.replaceAll('/', '-')}-${index + 1}.ts`,
    code,
  })),
)

test.each(examples)(
  '$id prints the same output as in its release',
  async ({ name, id, expectedOutput }) => {
    const loader = name.endsWith('.ts') ? "await import('tsx');" : ''
    const checking = runScript(
      `${loader} await import('./${name}')`,
      { NO_COLOR: '1', FORCE_COLOR: '0' },
      join(directory, 'examples'),
    ).then(({ stdout }) => expect(stdout).toMatch(expectedOutput))
    await (id in DECLARED_BREAKS ? expect(checking).rejects.toThrow() : checking)
  },
)

test("the manual's code blocks compile", () => {
  expect(blocks.length).toBeGreaterThan(100)
  const errors = compile(Object.fromEntries(blocks.map(({ file, code }) => [file, code])))
  const unexpected = blocks
    .filter(({ id, file }) => errors[file].length > 0 !== id in DECLARED_BREAKS)
    .map(({ id, file }) => [id, errors[file].join('\n') || 'is declared broken, but compiles'])
  expect(unexpected).toEqual([])
}, 120_000)

test.each(Object.entries(DECLARED_BREAKS))('the break of %s is in the changelog', (id, entry) => {
  const [, topSection] = readFileSync(join(root, 'CHANGELOG.md'), 'utf8').split(/^## /m)
  expect([...examples, ...blocks].map((program) => program.id)).toContain(id)
  expect(topSection).toContain(`\n| ${entry} |`)
})
