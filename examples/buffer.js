// `buffer` resolves the decompressed bytes, up to `maxBytes`.
import { buffer } from 'hoplet'
import { origin } from './support/server.js'

const { res, body } = await buffer({ url: `${origin}/report`, maxBytes: 1_000_000 })
console.log(`${body.length} bytes, sent as ${res.headers['content-encoding']}`)
