// `client` resolves a parsed body, and throws from status 400 up.
import { client, HopletError } from 'hoplet'
import { origin } from './support/server.js'

const { res, body } = await client({
  method: 'POST',
  url: `${origin}/users`,
  json: { name: 'Grace' },
})
console.log(res.statusCode, body)

try {
  await client({ url: `${origin}/nowhere` })
} catch (error) {
  if (!(error instanceof HopletError)) throw error
  console.log(error.code, error.message, error.body)
}
