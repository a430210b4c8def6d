import { whenEnded, whenReceived } from '@hoplet/payload'
import { sleep } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import * as node from './response-body'
import * as web from './response-body.web'

test.each(Object.entries({ node, web }))(
  'on %s, an unread body reports when it is received and when it is dropped',
  async (_, { createChunkedBody }) => {
    let resolveReceived
    const received = new Promise((resolve) => {
      resolveReceived = resolve
    })
    const body = createChunkedBody((async function* () {})(), () => {}, received)
    const events = []
    whenReceived(body, () => events.push('received'))
    whenEnded(body, ({ how }) => events.push(how))
    await sleep(1)
    expect(events).toEqual([])
    resolveReceived()
    await sleep(1)
    expect([events, body.complete]).toEqual([['received'], true])
    body.destroy()
    await sleep(1)
    expect(events).toEqual(['received', 'dropped'])
  },
)
