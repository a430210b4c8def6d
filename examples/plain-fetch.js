// The same errors for a plain fetch.
import { checkStatus, parseJSON } from 'hoplet'
import { origin } from './support/server.js'

const get = (path) =>
  fetch(origin + path)
    .then(checkStatus)
    .then(parseJSON)

console.log((await get('/users/1')).name)
console.log(await get('/nowhere').catch((error) => `${error.message}: ${error.body.message}`))
