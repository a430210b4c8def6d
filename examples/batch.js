// Three ways to make many requests: a bounded batch, a loader, and pages.
import { batch, create, loader, paginate } from 'hoplet'
import { origin } from './support/server.js'

const api = create({ baseUrl: origin })

const outcomes = await batch(api.json, ['/users/1', '/nowhere'], { concurrency: 2, settle: true })
console.log(outcomes.map(({ status }) => status).join(' '))

const square = loader((ids) => api.json('/squares', { qs: { id: ids } }))
console.log((await Promise.all([square(2), square(3)])).map(({ value }) => value).join(' '))

for await (const { body } of paginate(api, { url: '/pages' })) console.log('page', body.page)
