import { assertProperty } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseHttpDate } from './http-date'

test('any toUTCString date parses to its timestamp', () =>
  assertProperty(
    [fc.nat(4e9)],
    async (seconds) => {
      expect(parseHttpDate(new Date(seconds * 1000).toUTCString())).toBe(seconds * 1000)
    },
    1000,
  ))
