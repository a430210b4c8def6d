import { captureError, startRecorder } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { transports } from '../transports'

test.each(transports)(
  '$name: a deadline that expires before the token names `oauth2`',
  async ({ create }) => {
    const { url } = await startRecorder(() => {})
    const oauth2 = { tokenUrl: `${url}/token`, clientId: 'client', clientSecret: 'secret' }
    const api = create({ baseUrl: url, oauth2, deadline: 1000 })
    expect(await captureError(api.get('/'))).toMatchObject({
      code: 'ETIMEDOUT',
      message: expect.stringContaining('waiting for a token from `oauth2.tokenUrl`'),
    })
    await api.close({ timeout: 0 })
  },
)
