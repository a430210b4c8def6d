// A client made of only the steps that it needs, two of them inline.
import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { parse } from '@hoplet/parse'
import { send } from '@hoplet/send'
import { status } from '@hoplet/status'
import { string } from '@hoplet/string'
import { url } from '@hoplet/url'
import { origin } from './support/server.js'

const getUser = compose(
  defaults({ timeout: 5000 }),
  url(`${origin}/users/1`),
  (context) => ({ ...context, startTime: Date.now() }),
  send(),
  buffer(),
  string(),
  parse(),
  status(),
  ({ body, startTime }) => `${body.name} ${Date.now() - startTime} ms`,
)

console.log(await getUser())
