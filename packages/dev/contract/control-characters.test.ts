import { captureError, runOnSources, startRawServer, startStaticServer } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const CONTROL = /\p{Cc}/u
const collectStrings = (value) =>
  typeof value === 'object' ? Object.entries(value).flat().flatMap(collectStrings) : [value]

describe.each(transports)('$name', ({ client }) => {
  async function getErrorAndLogText(url, options = {}) {
    const logged = []
    const logs = ({ error, ...exchange }) => logged.push(exchange)
    const { message, method } = await captureError(client(url, { logs, ...options }))
    return [message, method, ...collectStrings(logged)].join()
  }

  test.each([
    '500 a\x1b[2Jb',
    '500 a\tb\r\nX-Note: a\t\x9b2Jb',
    '200 OK\r\nContent-Encoding: gzip; a\t\x9b2J',
    '302 Found\r\nLocation: ftp://a\t\x9b2J',
  ])('the response head %j puts no control character in an error or a log', async (head) => {
    const response = Buffer.from(
      `HTTP/1.1 ${head}\r\nContent-Length: 12\r\n\r\nno gzip here`,
      'latin1',
    )
    const { url } = await startRawServer((socket) => socket.end(response))
    expect(await getErrorAndLogText(url)).not.toMatch(CONTROL)
  })

  test.each([{ method: 'GET\r\nforged' }, { headers: { 'a\nforged': 'b\nforged' } }])(
    'the rejected options %j put no control character in an error or a log',
    async (options) => {
      const reports = await getErrorAndLogText((await startStaticServer('')).url, options)
      expect(reports).not.toMatch(CONTROL)
      expect(reports).toMatch(/forged/i)
    },
  )
})

test('DEBUG does not fail a call with deeply nested JSON or an unwritable stderr', async () => {
  const deepJson = '['.repeat(10_000) + ']'.repeat(10_000)
  const { url } = await startStaticServer(deepJson, { 'content-type': 'application/json' })
  const script = `import { client } from 'hoplet'
    const call = () => client('${url}', { method: 'POST', json: '${deepJson}' })
    console.log((await call()).raw.length)
    const warned = new Set()
    process.emitWarning = (_, { code }) => warned.add(code)
    process.stderr.write = () => { throw new Error('closed') }
    console.log((await call()).raw.length, ...warned)`
  const { stdout, stderr } = await runOnSources(script, { DEBUG: 'req,res,json', NO_COLOR: '1' })
  expect([stdout, stderr.includes('[[[[')]).toEqual(['20000\n20000 HOPLET_DEBUG\n', true])
})
