// Argument validation and package manager detection. `npm run test:install` tests the installation.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createTempDirectory } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { detectPackageManager } from '../tooling/install-into/project.js'
import { root } from '../tooling/workspace.js'

function createProject(files) {
  const directory = createTempDirectory()
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true })
    writeFileSync(join(directory, name), text)
  }
  return directory
}

const PROJECT = { 'package.json': '{}' }

test.each([
  [PROJECT, ['.', 'fetch', 'jsno', 'a b'], /^There is no package "jsno" or "a b"\. .* json, /],
  [PROJECT, ['.', '@hoplet/testkit'], /^There is no package "@hoplet\/testkit"/],
  [PROJECT, ['.'], /^Usage: /],
  [PROJECT, ['.', 'fetch', '--npm', '--pnpm'], /^Usage: /],
  [PROJECT, ['.', 'fetch', '--yarn'], /Unknown option '--yarn'/],
  [PROJECT, ['fetch', 'json'], /fetch has no package\.json/],
  [PROJECT, [root, 'fetch'], /is in hoplet's own clone/],
  [{ 'package.json': '{' }, ['.', 'fetch'], /package\.json cannot be read/],
  [{ ...PROJECT, 'yarn.lock': '' }, ['.', 'fetch'], /uses yarn, and only npm and pnpm/],
])('in %j, %j is rejected before anything is built or written', (files, args, message) => {
  const directory = createProject(files)
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, 'packages/dev/tooling/install-into/main.js'), ...args],
    { env: { ...process.env, INIT_CWD: directory }, encoding: 'utf8' },
  )
  expect(stderr).toMatch(message)
  expect([status, stdout, readdirSync(directory)]).toEqual([1, '', Object.keys(files)])
})

test.each([
  [{ 'app/pnpm-lock.yaml': '' }, 'pnpm'],
  [{ 'pnpm-workspace.yaml': '', 'app/package.json': '{}' }, 'pnpm'],
  [{ 'pnpm-workspace.yaml': '', 'app/package-lock.json': '' }, 'npm'],
  [{ 'app/package.json': '\uFEFF{"packageManager":"pnpm@10.0.0"}', 'app/yarn.lock': '' }, 'pnpm'],
])('a project with %j uses %s', (files, manager) => {
  expect(detectPackageManager(join(createProject(files), 'app'))).toBe(manager)
})
