// A registry on loopback, for check-install.js.
import { exec } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'

/**
 * These are large, so they are not workspace dependencies. `npm publish` uses libnpmpublish, and
 * calling it directly avoids a process per tarball.
 */
const TOOLS = { verdaccio: '6.10.4', libnpmpublish: '12.0.1' }

const run = async (command, cwd) => (await promisify(exec)(command, { cwd })).stdout.trim()

/** Installs TOOLS into a directory that is kept between runs, and returns a `require` for them. */
async function installTools() {
  const directory = join(tmpdir(), 'hoplet-registry-tools')
  mkdirSync(directory, { recursive: true })
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ dependencies: TOOLS }))
  await run('npm install --no-audit --no-fund --ignore-scripts --prefer-offline', directory)
  return createRequire(join(directory, 'package.json'))
}

/**
 * Starts Verdaccio. It serves hoplet's packages only if they are published to it, and proxies
 * others to npm's configured registry.
 */
export async function startRegistry() {
  const require = await installTools()
  const directory = mkdtempSync(join(tmpdir(), 'hoplet-registry-'))
  const localOnly = { access: '$all', publish: '$all' }
  const server = await require('verdaccio').runServer({
    self_path: directory,
    storage: join(directory, 'storage'),
    uplinks: { upstream: { url: await run('npm config get registry', directory), cache: false } },
    packages: {
      hoplet: localOnly,
      '@hoplet/*': localOnly,
      '**': { access: '$all', proxy: 'upstream' },
    },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`
  return {
    url,
    publish: (manifest, tarball) =>
      require('libnpmpublish').publish(manifest, tarball, { registry: url, access: 'public' }),
    close() {
      server.close().closeAllConnections()
      rmSync(directory, { recursive: true, force: true })
    },
  }
}
