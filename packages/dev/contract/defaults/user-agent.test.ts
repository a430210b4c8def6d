import { startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { version } from '../../../../package.json'
import { transports } from '../transports'

const listUserAgents = ({ received }) => received.map(({ headers }) => headers['user-agent'])

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ client, create }) => {
  test("sends hoplet's User-Agent, the caller's, or none for null", async () => {
    const server = await startRecorder()
    for (const value of [undefined, 'app/1', null])
      await client(server.url, { headers: { 'User-Agent': value } })
    await create({ headers: { 'user-agent': null } })(server.url, {
      headers: { 'user-agent': 'b' },
    })
    expect(listUserAgents(server)).toEqual([`hoplet/${version}`, 'app/1', undefined, 'b'])
  })

  test('null also applies at another origin', async () => {
    const target = await startRecorder()
    const { url } = await startRecorder((_, res) =>
      res.writeHead(302, { location: target.url }).end(),
    )
    const api = create({ baseUrl: url, headers: { 'user-agent': null } })
    await api.get('/')
    await api.get('/', { redirect: { allowHeaders: [] } })
    await api.get(target.url)
    expect(listUserAgents(target)).toEqual([undefined, undefined, undefined])
  })
})
