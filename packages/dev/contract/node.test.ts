// Each of Node's connection options is either honoured or rejected.
import { execFile } from 'node:child_process'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import tls from 'node:tls'
import { CONNECTION_OPTIONS } from '@hoplet/message/internal'
import {
  captureError,
  getCertificates,
  getResultOrErrorCode,
  runOnSources,
  startProxy,
  startRecorder,
  startStaticServer,
} from '@hoplet/testkit'
import { client as onSend } from 'hoplet'
import { describe, expect, onTestFinished, test } from 'vitest'
import { transports } from './transports'

const { ca, client: clientCertificate } = await getCertificates()

function createBlockList(address) {
  const blockList = new net.BlockList()
  blockList.addAddress(address)
  return blockList
}

/** Options that Node reads and hoplet does not forward, keyed by the reason. */
const NOT_FORWARDED = {
  'hoplet derives them from the request':
    'auth headers host hostname method path port protocol signal timeout',
  "an agent's own settings, which override a request's": 'keepAlive keepAliveInitialDelay noDelay',
  'they are for servers':
    'ALPNCallback SNICallback handshakeTimeout isServer pauseOnConnect pskIdentityHint requestCert server sessionTimeout ticketKeys',
  'they replace the socket or its reader; `createConnection` does that':
    'fd handle onread pipe socket',
  'they configure the stream, which HTTP must control':
    'allowHalfOpen autoDestroy decodeStrings emitClose objectMode readable readableObjectMode writable writableObjectMode',
  "Node's modules pass them to each other": 'credentials manualStart pauseOnCreate singleUse',
}

/**
 * Returns the source of a built-in module. Node copies its options, so a Proxy cannot observe which
 * it reads.
 */
const readBuiltinSource = (name) =>
  new Promise((resolve, reject) => {
    const code = `process.binding('natives')['${name}']`
    execFile(process.execPath, ['-p', code], (error, text) =>
      error ? reject(error) : resolve(text),
    )
  })

/** Returns the names that `functions` read from `options`, directly or by destructuring. */
function findOptionNames(source, functions) {
  return functions.flatMap((signature) => {
    const [body] = new RegExp(`^(${signature}).*?^}`, 'ms').exec(source) ?? []
    expect(body, `Node no longer has ${signature}`).toBeDefined()
    const code = body.replace(/\/\/.*|'[^'\n]*'/g, '')
    const direct = [...code.matchAll(/\b(?:options|tlsOptions)\??\.([a-zA-Z]\w*)/g)]
    const destructured = [...code.matchAll(/\{([^{}]*)\} = options\b/g)]
    return [
      ...direct.map(([, name]) => name),
      ...destructured.flatMap(([, list]) =>
        list.split(',').flatMap((item) => /\w+/.exec(item) ?? []),
      ),
    ]
  })
}

const READERS = [
  ['internal/http/client', ['function ClientRequest\\(']],
  ['https', ['Agent.prototype.getName =']],
  ['net', ['function Socket\\(', 'Socket.prototype.connect =', 'function lookupAndConnect\\(']],
  [
    'internal/tls/wrap',
    [
      'exports.connect =',
      'function TLSSocket\\(',
      'TLSSocket.prototype._init =',
      'function onConnectSecure\\(',
    ],
  ],
  ['internal/tls/common', ['function createSecureContext\\(']],
  ['internal/tls/secure-context', ['function configSecureContext\\(']],
]

test("each of Node's connection options is forwarded, rejected, or listed in NOT_FORWARDED", async () => {
  const optionNames = new Set()
  for (const [moduleName, functions] of READERS)
    for (const name of findOptionNames(await readBuiltinSource(moduleName), functions))
      optionNames.add(name)
  expect([...optionNames]).toEqual(
    expect.arrayContaining(['ca', 'lookup', 'maxHeaderSize', 'minDHSize', 'sigalgs']),
  )
  const known = [...CONNECTION_OPTIONS, ...Object.values(NOT_FORWARDED).join(' ').split(' ')]
  expect([...optionNames].filter((name) => !known.includes(name))).toEqual([])
})

describe.each(transports)('$name', ({ client, hasSockets }) => {
  test('`blockList` applies even with an open connection, or is rejected where unsupported', async () => {
    const { url, received } = await startRecorder()
    await client(url)
    const requestWithBlockList = (address) =>
      getResultOrErrorCode(
        async () => (await client(url, { blockList: createBlockList(address) })).body,
      )
    expect([
      await requestWithBlockList('127.0.0.2'),
      await requestWithBlockList('127.0.0.1'),
    ]).toEqual(hasSockets ? ['ok', 'ERR_IP_BLOCKED'] : Array(2).fill('ERR_INVALID_OPTION'))
    const options = { blockList: createBlockList('127.0.0.2'), proxy: (await startProxy()).url }
    expect((await captureError(client(url, options))).code).toBe('ERR_INVALID_OPTION')
    expect(received).toHaveLength(hasSockets ? 2 : 1)
  })

  test('pskCallback is rejected with an error that names it', async () => {
    const { url } = await startRecorder()
    expect((await captureError(client(url, { pskCallback() {} }))).message).toMatch(
      /^`pskCallback`/,
    )
  })
})

test("an agent's `blockList` applies to the other scheme, and conflicts with the call's", async () => {
  const blocked = await startRecorder(undefined, { host: '127.0.0.2' })
  const { url } = await startRecorder(
    (_, res) => res.writeHead(302, { location: blocked.url }).end(),
    {
      tls: {},
    },
  )
  const agent = new https.Agent({ ca, blockList: createBlockList('127.0.0.2') })
  expect((await captureError(onSend(url, { agent }))).code).toBe('ERR_IP_BLOCKED')
  const conflictError = await captureError(
    onSend(url, { agent, blockList: createBlockList('127.0.0.1') }),
  )
  expect([conflictError.message, blocked.connections]).toEqual([
    expect.stringMatching(/^`agent` has another/),
    0,
  ])
})

test("an agent's minVersion still applies after a redirect through HTTP", async () => {
  const tls12Server = await startRecorder(undefined, { tls: { maxVersion: 'TLSv1.2' } })
  const httpServer = await startStaticServer('', { location: tls12Server.url }, 302)
  const { url } = await startRecorder(
    (_, res) => res.writeHead(302, { location: httpServer.url }).end(),
    {
      tls: {},
    },
  )
  await captureError(onSend(url, { agent: new https.Agent({ ca, minVersion: 'TLSv1.3' }) }))
  expect([tls12Server.connections, tls12Server.received]).toEqual([1, []])
})

describe.each(transports.filter(({ hasSockets }) => hasSockets))('$name', ({ client, entry }) => {
  test('a change of the default CA certificates applies to the next request', async () => {
    const originalCertificates = tls.getCACertificates()
    onTestFinished(() => tls.setDefaultCACertificates(originalCertificates))
    const { url } = await startRecorder(undefined, { tls: {} })
    tls.setDefaultCACertificates([ca])
    expect((await client(url, clientCertificate)).body).toBe('ok')
    tls.setDefaultCACertificates(originalCertificates.slice(0, 1))
    expect((await captureError(client(url, clientCertificate))).code).toMatch(/CERT|VERIFY/)
  })

  test('only calls with the same `checkServerIdentity` share a connection', async () => {
    for (const route of [{}, { proxy: (await startProxy()).url }]) {
      const server = await startRecorder(undefined, { tls: {} })
      const options = { ca, checkServerIdentity() {}, ...route }
      for (const _ of [1, 2, 3]) await client(server.url, options)
      expect(server.connections).toBe(1)
      const pinned = client(server.url, {
        ...options,
        checkServerIdentity: () => new Error('wrong pin'),
      })
      expect((await captureError(pinned)).message).toMatch('wrong pin')
    }
  })

  describe('under NODE_USE_ENV_PROXY', () => {
    const withPassword = ({ url }, password) =>
      url.replace('//', `//user:${encodeURIComponent(password)}@`)

    /** Returns the body or the error message of each call. */
    async function getOutcomes(proxy, no_proxy, calls) {
      const code = `import { client } from '${entry}'
        const all = []
        for (const call of ${JSON.stringify(calls)})
          all.push(await client(call).then(({ body }) => body, ({ message }) => message))
        console.log(JSON.stringify(all))`
      const env = { NODE_USE_ENV_PROXY: '1', http_proxy: proxy, https_proxy: proxy, no_proxy }
      return JSON.parse((await runOnSources(code, env)).stdout)
    }

    test("`proxy` overrides Node's proxy, which a call without the option uses", async () => {
      const [envProxy, optionProxy] = [
        await startProxy({ password: 'n:@%' }),
        await startProxy({ password: 'o' }),
      ]
      const urls = [(await startRecorder()).url, (await startRecorder(undefined, { tls: {} })).url]
      const calls = urls.flatMap((url) => [
        { url, ca },
        { url, ca, proxy: withPassword(optionProxy, 'o') },
      ])
      expect(await getOutcomes(withPassword(envProxy, 'n:@%'), 'none.test', calls)).toEqual(
        Array(4).fill('ok'),
      )
      const getProxyCredentials = ({ received }) =>
        received.map(({ headers }) => atob(headers['proxy-authorization'].slice(6)))
      expect([getProxyCredentials(envProxy), getProxyCredentials(optionProxy)]).toEqual([
        Array(2).fill('user:n:@%'),
        Array(2).fill('user:o'),
      ])
    })

    test('`guard` rejects a request that would use the proxy, and validates the others', async () => {
      const [envProxy, proxied, exempt] = [
        await startProxy(),
        await startRecorder(),
        await startRecorder(),
      ]
      const guard = { allow: ['127.0.0.1'] }
      const calls = [
        { url: proxied.url, guard },
        { url: exempt.url, guard },
        { url: exempt.url, guard: true },
      ]
      expect(await getOutcomes(envProxy.url, `127.0.0.1:${exempt.port}`, calls)).toEqual([
        expect.stringContaining('NODE_USE_ENV_PROXY'),
        'ok',
        expect.stringContaining('does not allow'),
      ])
      expect([envProxy.connections, proxied.connections]).toEqual([0, 0])
    })
  })
})

test("`proxy` overrides an agent's `proxyEnv`", async () => {
  const [envProxy, optionProxy, { url }] = [
    await startProxy(),
    await startProxy(),
    await startRecorder(),
  ]
  await onSend(url, {
    proxy: optionProxy.url,
    agent: new http.Agent({ proxyEnv: { http_proxy: envProxy.url } }),
  })
  expect([envProxy.connections, optionProxy.connections]).toEqual([0, 1])
})
