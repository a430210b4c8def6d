import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { getCertificates } from '../../testkit/src/certificates.js'
import { createServiceDirectory, findFreePorts, startService } from './service.js'

/**
 * Starts nginx with `files` and `locations` on HTTP, TLS, h2, h2c, mutual TLS and a unix socket.
 */
export async function startNginx({ files = {}, locations = '', settings = '', moreHosts = [] }) {
  const directory = createServiceDirectory()
  const [plain, tls, h2, h2c, mutual] = await findFreePorts(5)
  const { ca, server } = await getCertificates()
  const www = join(directory, 'www')
  const socketPath = join(directory, 'socket')
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  const config = `
    worker_rlimit_nofile 16384; daemon off; pid nginx.pid; error_log stderr;
    events { worker_connections 8192; }
    http {
      ${temporary.map((name) => `${name}_temp_path temp;`).join(' ')}
      access_log off; root www; ${settings}
      types { application/json json; text/plain txt; }
      ssl_certificate cert.pem; ssl_certificate_key key.pem; ssl_client_certificate ca.pem;
      server {
        listen 127.0.0.1:${plain}; listen 127.0.0.1:${tls} ssl; listen unix:${socketPath};
        listen 127.0.0.1:${h2} ssl http2; listen 127.0.0.1:${h2c} http2;
        ${moreHosts.map((host) => `listen ${host}:${plain};`).join(' ')}
        ${locations}
      }
      server { listen 127.0.0.1:${mutual} ssl http2; ssl_verify_client on; ${locations} }
    }`
  const configFiles = {
    'nginx.conf': config,
    'ca.pem': ca,
    'cert.pem': server.cert,
    'key.pem': server.key,
  }
  for (const [name, content] of Object.entries(configFiles))
    writeFileSync(join(directory, name), content)
  mkdirSync(www)
  for (const [name, content] of Object.entries(files)) writeFileSync(join(www, name), content)
  const args = ['-p', directory, '-c', 'nginx.conf', '-e', 'stderr']
  const formatUrl = (scheme, port) => `${scheme}://127.0.0.1:${port}`
  return {
    stop: await startService('nginx', args, plain, directory),
    plain: formatUrl('http', plain),
    tls: formatUrl('https', tls),
    h2: formatUrl('https', h2),
    h2c: formatUrl('http', h2c),
    mutual: formatUrl('https', mutual),
    socketPath,
    www,
    ca,
  }
}
