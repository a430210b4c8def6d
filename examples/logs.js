// An audit trail. To see whole exchanges, run it with DEBUG=req,res,json.
import { create } from 'hoplet'
import { origin } from './support/server.js'

const logs = ({ method, url, statusCode, timing }) =>
  console.log(method, url, statusCode, `${timing.total.toFixed(0)} ms`)

await create({ baseUrl: origin, qs: { api_key: 'secret' }, logs }).get('/users/1')
