import assert from 'node:assert/strict'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { url } from './addresses.js'
import { runSuite } from './suite.js'

const entries = await Promise.all(['hoplet', 'hoplet/fetch'].map((entry) => import(entry)))
setupServer(
  http.post(`${url}/mocked`, async ({ request }) => HttpResponse.json(await request.json())),
).listen({ onUnhandledFrame: 'bypass' })
for (const hoplet of entries) {
  assert.deepEqual(
    (await hoplet.client(`${url}/mocked`, { method: 'POST', json: { a: 'é' } })).body,
    { a: 'é' },
  )
  console.log(await runSuite(hoplet, { baseUrl: url }))
}
process.exit()
