import { startRecorder } from '@hoplet/testkit'

const CHALLENGE = { 'www-authenticate': 'Digest realm="home", nonce="n", qop="auth"' }

/** Returns the users whose credentials a request carries, in any form. */
function identifyUsers({ url, rawHeaders, headers, socket }) {
  const basic = atob(/^Basic (.*)/.exec(headers.authorization)?.[1] ?? '')
  const text = [url, rawHeaders, basic, socket.getPeerCertificate?.().subject?.CN].join()
  return ['alice', 'bob'].filter((user) => text.includes(user)).join(' and ') || 'nobody'
}

async function startUserRecorder(getResponseHead, isSecure, host) {
  const requestLog = []
  const tls = isSecure ? { requestCert: true, rejectUnauthorized: false } : undefined
  const server = await startRecorder(
    (request, res) => {
      const [path, user] = [request.url.split('?')[0], identifyUsers(request)]
      requestLog.push({ path, user })
      const [status, headers] = getResponseHead(path, user, requestLog)
      setTimeout(() => res.writeHead(status, headers).end(user), path === '/slow' ? 30 : 0)
    },
    { tls },
  )
  const listUsers = (path) =>
    requestLog.filter((entry) => entry.path === path).map(({ user }) => user)
  return Object.assign(server, { listUsers, url: server.url.replace('127.0.0.1', host) })
}

/**
 * Starts two origins that record the user of each request, and respond with that name. `initial`
 * responds 401 to an anonymous request, which triggers a login. Their hosts differ because cookies
 * ignore the port.
 */
export async function startTwoOrigins(isSecure) {
  const foreign = await startUserRecorder(
    (path, _, requestLog) => {
      if (path === '/on') return [302, { location: '/there' }]
      return [path === '/flaky' && requestLog.length === 1 ? 503 : 200]
    },
    isSecure,
    'localhost',
  )
  const initial = await startUserRecorder(
    (path, user) => {
      const [, action, targetPath] = path.split('/')
      if (user === 'nobody' && path !== '/open')
        return [401, { ...CHALLENGE, ...(path === '/close' && { connection: 'close' }) }]
      if (action === 'go') return [302, { location: `${foreign.url}/${targetPath}` }]
      if (action === 'stay') return [307, { location: '/here' }]
      if (action === 'link') return [200, { link: `<${foreign.url}/${targetPath}>; rel=next` }]
      if (action === 'page') return [200, { link: '</here>; rel=next' }]
      return [
        200,
        action === 'close' ? { connection: 'close' } : { 'cache-control': 'max-age=600' },
      ]
    },
    isSecure,
    '127.0.0.1',
  )
  return { initial, foreign }
}
