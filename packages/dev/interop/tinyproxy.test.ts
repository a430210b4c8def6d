import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { captureError, getCertificates, startRecorder } from '@hoplet/testkit'
import { beforeAll, describe, expect, test } from 'vitest'
import { transports } from '../contract/transports'
import { createServiceDirectory, findFreePorts, startService } from './services/service.js'

let getProxyUrl
beforeAll(async () => {
  const [port] = await findFreePorts(1)
  const directory = createServiceDirectory()
  const config = join(directory, 'tinyproxy.conf')
  writeFileSync(
    config,
    `Listen 127.0.0.1\nPort ${port}\nTimeout 30\nMaxClients 20\nBasicAuth user secret\n`,
  )
  getProxyUrl = (password) => `http://user:${password}@127.0.0.1:${port}`
  return startService('tinyproxy', ['-d', '-c', config], port, directory)
})

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ client }) => {
  test('a forwarded request succeeds with the password, and is rejected with a wrong one', async () => {
    const { url, received } = await startRecorder()
    expect(
      (await client({ url, method: 'POST', json: [1], proxy: getProxyUrl('secret') })).body,
    ).toBe('ok')
    expect(received).toMatchObject([
      { text: '[1]', headers: { via: expect.stringContaining('tinyproxy') } },
    ])
    expect(received[0].headers['proxy-authorization']).toBeUndefined()
    expect([401, 407]).toContain(
      (await captureError(client({ url, proxy: getProxyUrl('wrong') }))).statusCode,
    )
  })

  test('CONNECT succeeds with the password, and is an ERR_PROXY with a wrong one', async () => {
    const { ca } = await getCertificates()
    const { url, received } = await startRecorder(undefined, { tls: {} })
    expect((await client({ url, ca, proxy: getProxyUrl('secret') })).body).toBe('ok')
    expect(received[0].headers['proxy-authorization']).toBeUndefined()
    expect((await captureError(client({ url, ca, proxy: getProxyUrl('wrong') }))).code).toBe(
      'ERR_PROXY',
    )
  })
})
