import { client } from '@hoplet/client'
import { assertProperty, startRecorder, arbitraryText as text } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const fields = fc
  .uniqueArray(fc.tuple(text, fc.array(text, { minLength: 1, maxLength: 3 })), {
    selector: ([name]) => name,
    maxLength: 5,
  })
  .map(Object.fromEntries)
const toPairs = (object) =>
  Object.entries(object).flatMap(([name, values]) => [values].flat().map((value) => [name, value]))

test('any query is received unchanged', async () => {
  const { url, received } = await startRecorder()
  await assertProperty([fields], async (qs) => {
    await client({ url, qs })
    expect([...new URL(received.pop().url, url).searchParams]).toEqual(toPairs(qs))
  })
})

test('any form is received unchanged, and parses back from a response', async () => {
  const { url, received } = await startRecorder(({ text, headers }, res) =>
    res.writeHead(200, { 'content-type': headers['content-type'] }).end(text),
  )
  await assertProperty([fields], async (form) => {
    const { body } = await client({ url, method: 'POST', form })
    expect([...new URLSearchParams(received.pop().text)]).toEqual(toPairs(form))
    expect(toPairs(body)).toEqual(toPairs(form))
  })
})

test('any multipart fields and files are received unchanged', async () => {
  const { url, received } = await startRecorder()
  // Parsers unescape only CR and LF in a field name, so other control characters are excluded.
  const name = text.filter((name) => /^[\r\n -~\u0080-\ufefe]+$/.test(name) && !/\\$/.test(name))
  await assertProperty(
    [name, text, name, fc.uint8Array()],
    async (field, value, filename, bytes) => {
      await client({
        url,
        method: 'POST',
        multipart: { [field]: [value, new File([bytes], filename)] },
      })
      const request = received.pop()
      const parsed = await new Response(request.bytes, { headers: request.headers }).formData()
      const [first, file] = parsed.getAll(field)
      expect([first, file.name, new Uint8Array(await file.arrayBuffer())]).toEqual([
        value,
        filename,
        bytes,
      ])
      expect(request.headers['content-length']).toBe(String(request.bytes.length))
    },
  )
})
