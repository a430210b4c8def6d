import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { SOURCES_DIRECTORY } from '../../tooling/sources.js'
import { publicPackages, root } from '../../tooling/workspace.js'

/** Creates a directory that is removed when the test ends. */
export function createTempDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'hoplet-'))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}

/** Writes `content` to a temporary file, and returns its path. */
export function createTempFile(name, content) {
  const path = join(createTempDirectory(), name)
  writeFileSync(path, content)
  return path
}

/**
 * Runs `code` as a module in a child process, where `hoplet` is the built package. Resolves to its
 * output.
 */
export const runScript = (code, env = {}, cwd = root) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], {
    cwd,
    // pnpm sets NODE_PATH, which would make every workspace package resolvable.
    env: { ...process.env, NODE_PATH: '', ...env },
    timeout: 25_000,
  })

/** Like `runScript`, but `hoplet` is bundled from the current sources. */
export const runOnSources = (code, env = {}) => runScript(code, env, SOURCES_DIRECTORY)

/**
 * Starts a TCP server in a child process, for races that a shared event loop would hide. Resolves
 * to its URL.
 */
export async function spawnTcpServer(onConnection: string) {
  const code = `const server = require('node:net').createServer(${onConnection})
    server.on('connection', (socket) => socket.on('error', () => {}))
    server.listen(0, '127.0.0.1', () => process.stdout.write(String(server.address().port)))`
  const child = spawn(process.execPath, ['-e', code], { stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void child.kill())
  return `http://127.0.0.1:${await once(child.stdout, 'data')}`
}

/** Loads a built package with `require`, because its worker script exists only in the build. */
export function requireBuilt(specifier) {
  const workspacePackage = publicPackages.find(({ manifest }) => manifest.name === specifier)
  return createRequire(join(root, 'package.json'))(
    workspacePackage ? join(workspacePackage.directory, 'dist/index.js') : specifier,
  )
}

export { root }
