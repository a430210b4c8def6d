import forge from 'node-forge'
import { generate } from 'selfsigned'

const issueCertificate = (name, extensions, ca = undefined) =>
  generate([{ name: 'commonName', value: name }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions,
    ca,
  }).then((pems) => ({ key: pems.private, cert: pems.cert }))

/** Encodes `key` and `cert` as PKCS #12, which node:crypto cannot write. */
function encodePfx({ key, cert }) {
  const { pki, pkcs12, asn1 } = forge
  const bundle = pkcs12.toPkcs12Asn1(
    pki.privateKeyFromPem(key),
    pki.certificateFromPem(cert),
    'secret',
    { algorithm: '3des' },
  )
  return Buffer.from(asn1.toDer(bundle).getBytes(), 'binary')
}

const clientCertificates = new Map()

/**
 * Returns the client certificate of user `name`, as `key` and `cert`, and as `pfx` with the
 * passphrase "secret".
 */
export function getClientCertificate(name) {
  const createCertificate = async () => {
    const pems = await generate([{ name: 'commonName', value: name }], { algorithm: 'sha256' })
    const pair = { key: pems.private, cert: pems.cert }
    return { ...pair, pfx: encodePfx(pair) }
  }
  if (!clientCertificates.has(name)) clientCertificates.set(name, createCertificate())
  return clientCertificates.get(name)
}

async function issueCertificates() {
  const authority = await issueCertificate('hoplet test CA', [
    { name: 'basicConstraints', cA: true },
  ])
  const altNames = [
    { type: 2, value: 'localhost' },
    { type: 7, ip: '127.0.0.1' },
  ]
  const leaf = { name: 'basicConstraints', cA: false }
  return {
    ca: authority.cert,
    server: await issueCertificate(
      'localhost',
      [leaf, { name: 'subjectAltName', altNames }],
      authority,
    ),
    client: await issueCertificate('client', [leaf], authority),
  }
}

let cachedCertificates

/** Returns a private CA with a server and a client certificate, generated once per test file. */
export function getCertificates() {
  cachedCertificates ??= issueCertificates()
  return cachedCertificates
}
