// Proxy code that does not import the test runner, so that the soak test can use it. It connects
// only to loopback.
import net from 'node:net'

/** Pipes `clientSocket` to and from `port`, and writes `successReply` once connected. */
export function relaySocket(clientSocket, port, successReply) {
  const upstreamSocket = net.connect(port, '127.0.0.1', () => {
    if (successReply) clientSocket.write(successReply)
    clientSocket.pipe(upstreamSocket).pipe(clientSocket)
  })
  upstreamSocket.on('error', () => clientSocket.destroy())
  clientSocket.on('close', () => upstreamSocket.destroy()).on('error', () => {})
}

/** Accepts a CONNECT request. */
export const acceptTunnel = (req, socket) =>
  relaySocket(
    socket,
    Number(req.url.split(':').pop()),
    'HTTP/1.1 200 Connection Established\r\n\r\n',
  )

/** Creates a SOCKS5 server that delays its greeting by `delay` ms. */
export const createSocksServer = (onTunnelRequest = (_request) => {}, delay = 0) =>
  net.createServer((clientSocket) => {
    clientSocket
      .on('error', () => {})
      .once('data', () => {
        setTimeout(() => clientSocket.write(Buffer.of(5, 0)), delay)
        clientSocket.once('data', (request) => {
          onTunnelRequest(request)
          relaySocket(
            clientSocket,
            request.readUInt16BE(request.length - 2),
            Buffer.of(5, 0, 0, 1, 0, 0, 0, 0, 0, 0),
          )
        })
      })
  })
