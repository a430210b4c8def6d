import { startStaticServer } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { transports } from './transports'

const FORM = 'application/x-www-form-urlencoded'

describe.each(transports)('$name', ({ client }) => {
  test.each([
    ['iso-8859-1', 'Z%FC=%80+5%2B%26%25zz%', { Zü: '€ 5+&%zz%' }],
    ['shift_jis', 'a=%83T%83%93&a=%93%fa', { a: ['サン', '日'] }],
    ['utf-8', 'a=Z%C3%BCrich', { a: 'Zürich' }],
  ])('a form labelled %s reads %s', async (charset, text, fields) => {
    const { url } = await startStaticServer(text, { 'content-type': `${FORM}; charset=${charset}` })
    expect(await client(url)).toMatchObject({ body: fields, raw: text })
  })

  test('escapes that are not UTF-8 need a charset', async () => {
    const { url } = await startStaticServer('a=%C4%E0', { 'content-type': FORM })
    await expect(client(url)).rejects.toMatchObject({ code: 'ERR_DECODE' })
    expect((await client(url, { encoding: 'windows-1251' })).body).toEqual({ a: 'Да' })
  })
})
