import net from 'node:net'
import {
  captureError,
  getCertificates,
  getClosedPort,
  listen,
  startRecorder,
} from '@hoplet/testkit'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { transports } from '../contract/transports'
import { findFreePorts, startService } from './services/service.js'

let getProxyUrl
beforeAll(async () => {
  const [port] = await findFreePorts(1)
  getProxyUrl = (scheme, password = 'se%40cret') => `${scheme}://user:${password}@127.0.0.1:${port}`
  const args = ['-i', '127.0.0.1', '-p', String(port), '-u', 'user', '-P', 'se@cret']
  return startService('microsocks', args, port)
})
afterEach(() => vi.unstubAllEnvs())

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ client }) => {
  test.each([undefined, {}])(
    'authenticates with a password and reuses one connection, with TLS: %o',
    async (tls) => {
      const server = await startRecorder(undefined, { tls })
      const options = {
        url: `${server.url}/a`,
        ca: (await getCertificates()).ca,
        method: 'POST',
        json: [1],
      }
      for (const _ of [1, 2]) await client({ ...options, proxy: getProxyUrl('socks5') })
      expect(server.received).toMatchObject(Array(2).fill({ url: '/a', text: '[1]' }))
      expect([server.received[0].headers['proxy-authorization'], server.connections]).toEqual([
        undefined,
        1,
      ])
      const error = await captureError(
        client({ ...options, proxy: getProxyUrl('socks5', 'WRONG') }),
      )
      expect([error.code, error.message.includes('WRONG')]).toEqual(['ERR_PROXY', false])
    },
  )

  test('socks5 resolves the name locally, and socks5h at the proxy', async () => {
    const { port } = await startRecorder()
    const lookup = vi.fn((_, __, callback) => callback(null, '127.0.0.1', 4))
    await client(`http://localhost:${port}`, { lookup, proxy: getProxyUrl('socks5h') })
    expect(lookup).not.toHaveBeenCalled()
    await client(`http://localhost:${port}`, { lookup, proxy: getProxyUrl('socks5') })
    expect(lookup).toHaveBeenCalledOnce()
  })

  test('a proxy that closes the connection is an ECONNRESET, which `retry` repeats', async () => {
    const closingServer = await listen(
      net.createServer((socket) => socket.once('data', () => socket.end())),
    )
    const proxy = `socks5://127.0.0.1:${closingServer.port}`
    const error = await captureError(client(closingServer.url, { proxy, retry: { delay: 0 } }))
    expect([error.code, closingServer.connections]).toEqual(['ECONNRESET', 3])
  })

  test('with ALL_PROXY, a target that refuses the connection is an ERR_PROXY', async () => {
    for (const name of ['http_proxy', 'no_proxy', 'all_proxy'])
      for (const variant of [name, name.toUpperCase()]) vi.stubEnv(variant, undefined)
    vi.stubEnv('ALL_PROXY', getProxyUrl('socks5h'))
    const url = `http://127.0.0.1:${await getClosedPort()}`
    expect((await captureError(client(url, { proxy: 'env' }))).code).toBe('ERR_PROXY')
  })
})
