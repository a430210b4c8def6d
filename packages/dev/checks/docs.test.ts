import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { publicPackages, root } from '../tooling/workspace.js'
import { compile } from './types/compile'

const pages = [
  ...[root, ...publicPackages.map(({ directory }) => directory)].map((directory) =>
    join(directory, 'README.md'),
  ),
  join(root, 'CHANGELOG.md'),
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(root, 'docs', name)),
]
const readText = (path) => readFileSync(path, 'utf8')

test('every code block, and each example in TypeScript, type-checks', () => {
  const blocks = pages.flatMap((page) =>
    Array.from(readText(page).matchAll(/^```(?:ts|js)\n(.*?)^```/gms), ([, code], index) => [
      `${relative(root, page).replaceAll('/', '-')}-${index + 1}.ts`,
      code,
    ]),
  )
  const examples = readdirSync(join(root, 'examples'))
    .filter((name) => name.endsWith('.ts'))
    .map((name) => [`../../../../examples/${name}`, readText(join(root, 'examples', name))])
  expect(blocks.length).toBeGreaterThan(publicPackages.length)
  const failed = Object.entries(compile(Object.fromEntries([...blocks, ...examples]))).filter(
    ([, errors]) => errors.length,
  )
  expect(failed).toEqual([])
}, 120_000)

test('every link leads to a file, and to a heading in it', () => {
  const listAnchors = (path) =>
    readText(path)
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .replace(/^#+ /, '')
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  const broken = pages.flatMap((page) =>
    Array.from(readText(page).matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page
        return !existsSync(target) || (anchor && !listAnchors(target).includes(anchor))
      })
      .map(([link]) => `${relative(root, page)}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('each helper in the middleware reference is exported from its package', () => {
  const reference = readText(join(root, 'docs/middleware-reference.md'))
  const imports = Array.from(
    reference.matchAll(/^\| `(@hoplet\/\w+)` \| (.*) \|$/gm),
    ([, specifier, names]) => `import { ${names.replaceAll('`', '')} } from '${specifier}'`,
  )
  expect(imports.length).toBeGreaterThan(0)
  expect(compile({ 'helpers.ts': imports.join('\n') })).toEqual({ 'helpers.ts': [] })
}, 120_000)
