// A new name adds a step, and an option that enables it.
import { extend } from 'hoplet'
import { origin } from './support/server.js'

const requestId = (id) => (context) => {
  context.options.headers['x-request-id'] = id
  return context
}

const { client } = extend({ Request: { requestId } })

const url = `${origin}/echo`
console.log((await client({ url, requestId: 'abc123' })).body.headers['x-request-id'])
console.log((await client({ url })).body.headers['x-request-id'])
