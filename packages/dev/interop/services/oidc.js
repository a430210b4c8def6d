// oidc-provider on loopback, with access tokens that expire after two seconds, and an API that
// accepts them.
import { once } from 'node:events'
import { createServer } from 'node:http'
import Provider from 'oidc-provider'

/** The id and the secret need form-encoding in a Basic header. */
export const CLIENT = { clientId: 'reports: eu', clientSecret: 'a+b%20c/d:e&f=' }

const createClient = (client_id, overrides) => ({
  client_id,
  client_secret: CLIENT.clientSecret,
  grant_types: ['client_credentials', 'authorization_code', 'refresh_token'],
  redirect_uris: ['https://app.test/back'],
  ...overrides,
})

/** Starts the provider. `jwks` holds the public key of the client `signed`. */
export async function startOidc(jwks) {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  const provider = new Provider(url, {
    clients: [
      createClient(CLIENT.clientId),
      createClient('posting', { token_endpoint_auth_method: 'client_secret_post' }),
      createClient('signed', { token_endpoint_auth_method: 'private_key_jwt', jwks }),
    ],
    features: {
      clientCredentials: { enabled: true },
      revocation: { enabled: true },
      devInteractions: { enabled: false },
    },
    scopes: ['openid', 'offline_access', 'read'],
    rotateRefreshToken: true,
    clockTolerance: 0,
    ttl: { AccessToken: 2, ClientCredentials: 2, RefreshToken: 600, Grant: 600, IdToken: 600 },
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
  })
  const events = []
  const hooks = {}
  for (const name of ['grant.success', 'grant.error', 'grant.revoked'])
    provider.on(name, () => events.push(name))

  const handleProviderRequest = provider.callback()
  server.on('request', async (req, res) => {
    if (req.url === '/token' && hooks.dropTokenRequest?.(req)) return
    if (req.url !== '/me') return handleProviderRequest(req, res)
    const value = req.headers.authorization?.replace('Bearer ', '')
    const token =
      (await provider.AccessToken.find(value)) ?? (await provider.ClientCredentials.find(value))
    res
      .writeHead(token ? 200 : 401)
      .end(token && `${token.accountId ?? token.clientId} ${token.scope}`)
  })

  /** Returns the refresh token that a browser login would have produced. */
  async function logIn(accountId) {
    const scope = 'offline_access read'
    const grant = new provider.Grant({ accountId, clientId: CLIENT.clientId })
    grant.addOIDCScope(scope)
    const [grantId, client] = [await grant.save(), await provider.Client.find(CLIENT.clientId)]
    return new provider.RefreshToken({
      accountId,
      client,
      grantId,
      scope,
      gty: 'authorization_code',
    }).save()
  }

  const stop = () => void server.close().closeAllConnections()
  return { url, tokenUrl: `${url}/token`, events, hooks, logIn, stop }
}
