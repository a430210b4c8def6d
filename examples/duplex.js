// A request inside a stream pipeline: its input is the request body, and its output the response
// body.
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { duplex } from 'hoplet'
import { origin } from './support/server.js'

await pipeline(Readable.from(['one ', 'two\n']), duplex({ url: `${origin}/shout` }), process.stdout)
