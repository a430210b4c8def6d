// `stream` resolves at the headers, and the body comes as it is read.
import { stream } from 'hoplet'
import { origin } from './support/server.js'

const { body } = await stream({ url: `${origin}/log` })
for await (const chunk of body) process.stdout.write(chunk)
