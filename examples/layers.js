// A page's requests are aborted with the page, and the application gets the events of all of them.
import { client, layers } from 'hoplet'
import { origin } from './support/server.js'

const app = layers(client, { defaults: { baseUrl: origin } })
for (const type of ['cache', 'data', 'abort'])
  app.on(type, ({ request }) => console.log(type, request.options.url))

const page = app.child({ cacheTime: 60_000 })
await page.request({ url: '/users/1' })
await page.request({ url: '/users/1' })

const slow = page.request({ url: '/log' }).catch(() => {})
page.dispose()
await slow
