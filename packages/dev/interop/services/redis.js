import { findFreePorts, startService } from './service.js'

/** Starts Redis without persistence. */
export async function startRedis() {
  const [port] = await findFreePorts(1)
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '']
  return { url: `redis://127.0.0.1:${port}`, stop: await startService('redis-server', args, port) }
}
