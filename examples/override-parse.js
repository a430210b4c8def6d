// From the assignment on, every client in the process leaves JSON as text.
import compose, { client } from 'hoplet'
import { origin } from './support/server.js'

const url = `${origin}/echo`
console.log('before:', typeof (await client({ url })).body)

const { parse } = compose.Response
compose.Response.parse = () => parse({ parser: String })

console.log('after:', typeof (await client({ url })).body)
