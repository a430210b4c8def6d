import { arbitraryHeader, assertProperty } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { getParameter } from './parameters'

test('a parameter is found after any quoted one', () =>
  assertProperty(
    [arbitraryHeader.filter((value) => !value.includes('"'))],
    async (value) => {
      expect(getParameter(`a/b; note="${value}"; charset=x`, 'charset')).toBe('x')
    },
    1000,
  ))

test('a parameter is found by its name, without quotes', () => {
  expect(getParameter(' Text/HTML ; note="; charset=no"; CHARSET = "Shift_JIS"', 'charset')).toBe(
    'Shift_JIS',
  )
  expect(getParameter('text/html; charset=gbk, text/html', 'charset')).toBe('gbk')
  expect(getParameter(undefined, 'charset')).toBeUndefined()
})
