import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { startRecorder } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { sigv4 } from '../../../examples/sigv4/step.js'
import { transports } from '../contract/transports'
import { PYTHON } from './services/service.js'

const script = fileURLToPath(new URL('services/sigv4_check.py', import.meta.url))
const account = {
  accessKeyId: 'id',
  secretAccessKey: 'secret',
  service: 'execute-api',
  region: 'eu-west-1',
}

describe.each(transports)('$name', ({ extend }) => {
  test('botocore computes the same signature as the example, on each hop', async () => {
    const { url, received } = await startRecorder((_, res, count) =>
      res.writeHead(count === 1 ? 307 : 200, { location: '/moved?b=2&a=1' }).end(),
    )
    await extend({ Request: { sigv4 } }).client(`${url}/a b/é`, {
      method: 'POST',
      qs: { z: "!*'() é", a: [2, 1] },
      json: { text: 'é' },
      redirect: { all: true },
      sigv4: account,
    })
    expect(received).toHaveLength(2)
    for (const { method, url, headers, text } of received) {
      const input = JSON.stringify({ method, url, headers, text })
      const signature = execFileSync(PYTHON, [script], { input, encoding: 'utf8' }).trim()
      expect(headers.authorization.split('Signature=')[1]).toBe(signature)
    }
  })
})
