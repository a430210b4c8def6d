import dns from 'node:dns'
import net, { type Socket } from 'node:net'
import {
  getPort,
  HopletError,
  invalidOption,
  type RequestOptions,
  removeBrackets,
} from '@hoplet/message'
import { percentDecode } from '@hoplet/payload'
import { getAddressOptions, getServerName } from '@hoplet/transport/internal'
import type { SocksClient, SocksClientOptions } from 'socks'

let loadingSocks: Promise<typeof import('socks')> | undefined

type Lookup = NonNullable<RequestOptions['lookup']>

const MAX_TIMEOUT_MS = 2 ** 31 - 1
const MAX_FIELD_BYTES = 255

const ignore = () => {}

const resolveAddress = ({ hostname, family }: RequestOptions, lookup: Lookup) =>
  new Promise<string>((resolve, reject) =>
    lookup(hostname, { family }, (error, result) => {
      const address = typeof result === 'string' ? result : result?.[0]?.address
      if (error) reject(error)
      else if (address) resolve(address)
      else reject(Object.assign(new Error(`${hostname} has no address`), { code: 'ENOTFOUND' }))
    }),
  )

/**
 * Runs the SOCKS handshake without a timeout, since the request has its own. socks never clears its
 * timer, which retains the socket and its last request, so the timer is made a no-op that fires immediately.
 */
function runHandshake(Client: typeof SocksClient, settings: SocksClientOptions): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timeout = 'onEstablishedTimeout' in Client.prototype ? 1 : MAX_TIMEOUT_MS
    const client = new Client({ ...settings, timeout })
    Object.assign(client, { onEstablishedTimeout: ignore })
    client.on('established', resolve).on('error', reject)
    client.connect(settings.existing_socket)
  })
}

/**
 * Opens a socket to a request's target through a SOCKS5 proxy. `track` receives it immediately, so that it can be
 * destroyed.
 */
export async function connectBySocks(
  proxy: URL,
  options: RequestOptions,
  track: (socket: Socket) => void,
): Promise<Socket> {
  const { hostname, lookup } = options
  const [userId, password] = [proxy.username, proxy.password].map(percentDecode) as [string, string]
  if ([userId, password, hostname].some((text) => Buffer.byteLength(text) > MAX_FIELD_BYTES))
    throw invalidOption(
      'proxy',
      `supports at most ${MAX_FIELD_BYTES} bytes each for the username, password and hostname`,
      options,
    )
  const endpoint = { host: removeBrackets(proxy.hostname), port: Number(proxy.port) || 1080 }
  const socket = net
    .connect({ ...endpoint, ...getAddressOptions(options) } as net.TcpNetConnectOpts)
    .on('error', ignore)
  const createClosedError = () =>
    new HopletError('ECONNRESET', `The proxy ${proxy.host} closed the connection`, { options })
  track(socket)
  try {
    loadingSocks ??= import('socks')
    const prepared = Promise.all([
      loadingSocks,
      // With socks5h the proxy resolves the hostname.
      proxy.protocol === 'socks5h:' || !getServerName(hostname)
        ? hostname
        : resolveAddress(options, lookup ?? dns.lookup),
      new Promise((resolve) => socket.once('connect', resolve)),
    ])
    // The socket may also close after connecting, while the lookup is pending.
    const [socks, host] = await new Promise<Awaited<typeof prepared>>((resolve, reject) => {
      socket.once('error', reject).once('close', () => reject(createClosedError()))
      prepared.then(resolve, reject)
    })
    if (socket.destroyed) throw createClosedError()
    await runHandshake(socks.SocksClient, {
      command: 'connect',
      proxy: { ...endpoint, type: 5, userId, password },
      destination: { host, port: getPort(options) },
      existing_socket: socket,
    }).catch(({ message }: Error) => {
      if (socket.readableEnded) throw createClosedError()
      // The error contains the password, so it is not attached as `cause`.
      throw new HopletError(
        'ERR_PROXY',
        `The proxy ${proxy.host} rejected the tunnel: ${message}`,
        {
          options,
        },
      )
    })
    return socket
  } catch (error) {
    socket.destroy()
    throw error
  }
}
