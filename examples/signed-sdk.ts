// An SDK assembled from individual packages, with a custom signer.
import { createHmac } from 'node:crypto'
import { assemble } from '@hoplet/assemble'
import { buffer } from '@hoplet/buffer'
import { json } from '@hoplet/json'
import { setHeader } from '@hoplet/message'
import { parse } from '@hoplet/parse'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { retry } from '@hoplet/retry'
import { send } from '@hoplet/send'
import { status } from '@hoplet/status'
import { requestStep } from '@hoplet/step'
import { string } from '@hoplet/string'
import { url } from '@hoplet/url'
import { origin } from './support/signed-server.js'

// At 'sign' it gets the final request, for each hop and attempt. As a credential it is not applied
// to other origins.
const signer = requestStep(
  'signer',
  { place: 'sign', isCredential: true },
  (secret: string) => (context) => {
    const { options, body = '' } = context
    const signed = [options.method, options.path, body].join('\n')
    setHeader(options.headers, 'x-mac', createHmac('sha256', secret).update(signed).digest('hex'))
    return context
  },
)

const { create } = assemble({
  Request: { url, qs, json, signer, send },
  Response: { redirect, buffer, string, parse, status },
  Wrapper: { retry },
})

type Note = { id: number; text: string }

function createNotebook(baseUrl: string, secret: string) {
  const api = create({ baseUrl, signer: secret, retry: 2 })
  return {
    add: (text: string) => api.json<Note>('/notes', { method: 'POST', json: { text } }),
    find: (word: string) => api.json<Note[]>('/notes', { qs: { word } }),
    backup: () => api.text('/backup'),
  }
}

const notes = createNotebook(origin, 'shared secret')
console.log('added', (await notes.add('Buy tea')).id)
console.log('found', (await notes.find('tea')).map(({ text }) => text).join())
console.log(await notes.backup())
await createNotebook(origin, 'a guess')
  .find('tea')
  .catch((error) => console.log(error.message))
