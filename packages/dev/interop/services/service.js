import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import net from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

/** Debian's Python, which has the modules that apt installs. */
export const PYTHON = process.env.PYTHON ?? '/usr/bin/python3'

/** Returns `count` loopback ports that were free just now. */
export async function findFreePorts(count) {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => server.address().port)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return ports
}

/** Creates a directory that a service can still read after it has dropped its privileges. */
export function createServiceDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'hoplet-service-'))
  chmodSync(directory, 0o755)
  return directory
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = net.connect(port, '127.0.0.1', () => resolve(socket.destroy()))
    socket.on('error', () => resolve(false))
  })

/** Starts a program, waits until it listens on `port`, and resolves to a function that stops it. */
export async function startService(command, args, port, directory) {
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
  const child = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] })
  let log = ''
  let hasEnded = false
  child.stderr.on('data', (data) => {
    log = (log + data).slice(-2000)
  })
  const ended = once(child, 'exit')
    .catch((error) => {
      log = error.message
    })
    .finally(() => {
      hasEnded = true
    })
  const stop = async () => {
    child.kill()
    await ended
    if (directory) rmSync(directory, { recursive: true, force: true })
  }
  for (let attempt = 0; attempt < 400 && !hasEnded; attempt++) {
    if (await isListening(port)) return stop
    await sleep(50)
  }
  await stop()
  throw new Error(`${command} did not start; .ci/run lists the packages to install.\n${log}`)
}
