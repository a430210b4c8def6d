// An instance holds defaults. Its shorthands resolve the body itself.
import { create } from 'hoplet'
import { origin } from './support/server.js'

const api = create({ baseUrl: origin, method: 'auto', slashes: { strip: true } })
const admin = api.create({ auth: { bearer: 'token' }, status: { message: true } })

console.log(await api.json('/users/1/', { pick: 'name' }))
console.log((await admin('/users', { json: { name: 'Grace' } })).res.statusCode)
console.log(await admin.empty('/nowhere').catch((error) => error.message))
