import { buffer } from '@hoplet/buffer'
import { compose } from '@hoplet/compose'
import { defaults } from '@hoplet/defaults'
import { send } from '@hoplet/send'
import { captureError, sleep, startRecorder, startServer, waitUntil } from '@hoplet/testkit'
import { url } from '@hoplet/url'
import { expect, test, vi } from 'vitest'
import { deadline } from './index'

const expired = { code: 'ETIMEDOUT', phase: 'deadline' }

test('aborts the request, around a whole pipeline or a part of one', async () => {
  const server = await startServer((_, res) => res.write('half'))
  const start = compose(defaults(), url(server.url))
  const rest = compose(send(), buffer())
  for (const pipeline of [
    deadline(100)(compose(start, rest)),
    compose(start, deadline(100)(rest)),
  ]) {
    expect(await captureError(pipeline())).toMatchObject({ ...expired, method: 'GET' })
    await waitUntil(() => server.areSocketsUnused())
  }
})

test("a pipeline's own signal still aborts", async () => {
  const server = await startServer(() => {})
  const signal = AbortSignal.timeout(20)
  const error = await captureError(
    deadline(1e6)(compose(defaults({ signal }), url(server.url), send()))(),
  )
  expect([error.code, error.cause.name]).toEqual(['ABORT_ERR', 'TimeoutError'])
})

test('rejects although a step ignores the signal, and destroys its late response', async () => {
  const res = { statusCode: 200, destroy: vi.fn() }
  const slow = (id) => sleep(100, { ...defaults({ port: id })(), res })
  expect(await captureError(deadline(10)(slow)(1))).toMatchObject(expired)
  await waitUntil(() => res.destroy.mock.calls.length)
})

test('passes on a result in time, and does not abort it later', async () => {
  const { url: address } = await startRecorder()
  const { options, body } = await deadline(400)(
    compose(defaults(), url(address), send(), buffer()),
  )()
  await sleep(450)
  expect([String(body), options.signal.aborted]).toEqual(['ok', false])
})

test('rejects a value that is not a duration', async () => {
  expect((await captureError(() => deadline('1s'))).message).toMatch(/^`deadline` must be/)
})
