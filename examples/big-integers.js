// An integer beyond the safe range, such as a 64-bit id, is a BigInt in both directions.
import { create } from 'hoplet'
import { origin, routes } from './support/server.js'

routes['/mirror'] = (req, res) => req.pipe(res)

const api = create({ baseUrl: origin })
const json = { id: 9007199254740993n, count: 2 }
console.log(await api.json('/mirror', { method: 'POST', json }))
