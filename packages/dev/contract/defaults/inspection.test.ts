import { inspect } from 'node:util'
import { captureError, startRecorder, startStaticServer } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports, withMini } from '../transports'

const SECRET = 'hunter2'
const JSON_TYPE = { 'content-type': 'application/json' }
const CREDENTIALS = { auth: { bearer: SECRET }, qs: { key: SECRET }, pathParams: { token: SECRET } }

const printDeeply = (value) => inspect(value, { depth: 10 })

/** Starts a server that redirects to its request's path plus /next, and responds 500 there. */
const serveRepeatingPath = () =>
  startRecorder(({ url }, res) =>
    res.writeHead(url.endsWith('/next') ? 500 : 302, { location: `${url}/next` }).end(),
  )

describe.each(withMini)('$name', ({ client, create }) => {
  test('a printed result is short, and has the status and the body but no secret', async () => {
    const { url } = await startStaticServer('{"id":1}', {
      ...JSON_TYPE,
      'set-cookie': `sid=${SECRET}`,
    })
    const result = await client(`${url}/bot{token}/me`, CREDENTIALS)
    const expected = { url: `${url}/***/me`, res: { statusCode: 200 }, body: { id: 1 } }
    expect(JSON.parse(JSON.stringify(result))).toMatchObject(expected)
    expect(printDeeply(result).split('\n').length).toBeLessThan(15)
    expect(printDeeply([result, result.options, result.res])).not.toContain(SECRET)
    expect(JSON.stringify(result)).not.toContain(SECRET)
    expect(result.url).toBe(`${url}/bot${SECRET}/me?key=${SECRET}`)
    expect(result).toEqual({ ...result })
  })

  test('an error masks a secret path parameter, also after a redirect', async () => {
    const { url } = await serveRepeatingPath()
    const pathParams = { token: SECRET, id: 7 }
    const error = await captureError(client(`${url}/bot{token}/{id}`, { pathParams }))
    expect(error.url).toContain(`${url}/***/7`)
    expect(printDeeply(error) + JSON.stringify(error)).not.toContain(SECRET)
  })

  test('an error prints neither the body nor a rejected header value', async () => {
    const { url } = await startStaticServer(SECRET, JSON_TYPE)
    const errors = [
      await captureError(create({}).json(url)),
      await captureError(client(url, { headers: { 'x-a': `${SECRET}\nb` } })),
    ]
    expect(errors.map(({ code }) => code)).toEqual(['ERR_DECODE', 'ERR_INVALID_OPTION'])
    expect(printDeeply(errors)).not.toContain(SECRET)
  })
})

describe.each(transports)('$name', ({ client, stream }) => {
  test('a streamed result prints no secret', async () => {
    const result = await stream(`${(await startStaticServer('ok')).url}/{token}`, CREDENTIALS)
    expect(printDeeply(result) + JSON.stringify(result)).not.toContain(SECRET)
    result.res.destroy()
  })

  test('logs mask a secret path parameter in each hop', async () => {
    const { url } = await serveRepeatingPath()
    const exchanges = []
    const logs = (exchange) => exchanges.push(exchange)
    await client(`${url}/{token}`, { pathParams: { token: SECRET }, logs, status: false })
    expect(exchanges.map((exchange) => exchange.url)).toEqual([`${url}/***`, `${url}/***/next`])
    expect(printDeeply(exchanges)).not.toContain(SECRET)
  })
})
