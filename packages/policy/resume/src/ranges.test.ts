import { arbitraryHeader, assertProperty } from '@hoplet/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  getRangeMismatch,
  getRangeSpan,
  getRangeValidator,
  isPastEnd,
  toFullResponseHead,
} from './ranges'

const number = fc.oneof(fc.nat(12), fc.constantFrom('9'.repeat(20), '9'.repeat(400), '-1', '*'))
const anyRange = fc.oneof(
  arbitraryHeader,
  fc.tuple(number, number, number).map(([first, last, size]) => `bytes ${first}-${last}/${size}`),
)
const createHead = (statusCode, range, extraHeaders = {}) => ({
  statusCode,
  headers: { etag: '"1"', 'content-range': range, ...extraHeaders },
})

test('any Content-Range gives a valid span or undefined', () =>
  assertProperty(
    [anyRange],
    async (range) => {
      const { start = 0, end = 1, total = end } = getRangeSpan(createHead(206, range)) ?? {}
      expect([start, end, total].every(Number.isSafeInteger)).toBe(true)
      expect(start >= 0 && start < end && end <= total).toBe(true)
      expect(isPastEnd(createHead(416, range), 5)).toBeTypeOf('boolean')
    },
    1000,
  ))

test('only a range that starts at the offset and has the same total size continues the download', () =>
  assertProperty(
    [anyRange],
    async (range) => {
      const first = createHead(200, undefined, { 'content-length': '10' })
      const isRemainder = getRangeMismatch(first, createHead(206, range), 4) === undefined
      expect(isRemainder).toBe(/^bytes 4-[4-9]\/(10|\*)$/.test(range))
    },
    3000,
  ))

const MONDAY = 'Mon, 01 Jan 2024 00:00:00 GMT'
const SECOND_LATER = 'Mon, 01 Jan 2024 00:00:01 GMT'
const createFullHead = (extraHeaders = {}) =>
  createHead(200, undefined, { 'content-length': '10', ...extraHeaders })
const createRemainderHead = (extraHeaders = {}) => createHead(206, 'bytes 4-9/10', extraHeaders)
const createDateHeaders = (date) => ({ etag: undefined, 'last-modified': date })
const UNSIZED = { 'content-length': undefined }
const GZIP = { 'content-encoding': 'gzip' }

test.each([
  ['a 200', createFullHead(), { start: 0, end: 10, total: 10 }],
  ['a 200 without a length', createFullHead(UNSIZED), { start: 0 }],
  ['a 206', createRemainderHead(), { start: 4, end: 10, total: 10 }],
  ['a 206 of one byte, without a size', createHead(206, 'bytes 4-4/*'), { start: 4, end: 5 }],
  ['a 206 of no bytes', createHead(206, 'bytes 4-3/10'), undefined],
  ['another status', createHead(416, 'bytes 4-9/10'), undefined],
])('getRangeSpan returns the byte span of %s', (_, head, span) => {
  expect(getRangeSpan(head)).toEqual(span)
})

test('a 206 head converts to a 200 head with the total size, if known, and no Content-Range', () => {
  const createPartialHead = (range) => ({
    ...createHead(206, range, { 'content-length': '6' }),
    httpVersion: '2',
  })
  expect(toFullResponseHead(createPartialHead('bytes 0-5/10'))).toEqual({
    statusCode: 200,
    statusMessage: 'OK',
    httpVersion: '2',
    headers: { etag: '"1"', 'content-length': '10' },
  })
  expect(toFullResponseHead(createPartialHead('bytes 0-5/*')).headers).toEqual({ etag: '"1"' })
})

test.each([
  [{ etag: '"1"', 'last-modified': MONDAY, date: SECOND_LATER }, '"1"'],
  [{ etag: 'W/"1"', 'last-modified': MONDAY, date: SECOND_LATER }, undefined],
  [{ 'last-modified': MONDAY, date: SECOND_LATER }, MONDAY],
  [{ 'last-modified': MONDAY, date: MONDAY }, undefined],
  [{ 'last-modified': MONDAY }, undefined],
  [{ date: MONDAY }, undefined],
])('If-Range for %j is %s', (headers, validator) => {
  expect(getRangeValidator(createFullHead({ etag: undefined, ...headers }))).toBe(validator)
})

test.each([
  [
    'the same ETag and a fitting length',
    createFullHead(),
    createRemainderHead({ 'content-length': '6' }),
  ],
  [
    'the same ETag and another date',
    createFullHead({ 'last-modified': MONDAY }),
    createRemainderHead({ 'last-modified': SECOND_LATER }),
  ],
  [
    'the same date',
    createFullHead(createDateHeaders(MONDAY)),
    createRemainderHead(createDateHeaders(MONDAY)),
  ],
  [
    'the date omitted',
    createFullHead(createDateHeaders(MONDAY)),
    createRemainderHead(createDateHeaders(undefined)),
  ],
  ['a size that was not known', createFullHead(UNSIZED), createRemainderHead()],
  ['the same coding', createFullHead({ ...GZIP, ...UNSIZED }), createRemainderHead(GZIP)],
  ['the coding omitted and the same size', createFullHead(GZIP), createRemainderHead()],
])('a 206 with %s continues the download', (_, first, later) => {
  expect(getRangeMismatch(first, later, 4)).toBeUndefined()
})

test.each([
  ['the status 300', createFullHead(), createHead(300, undefined), 'responded with 300'],
  ['another ETag', createFullHead(), createRemainderHead({ etag: '"2"' }), 'has changed'],
  [
    'another date',
    createFullHead(createDateHeaders(MONDAY)),
    createRemainderHead(createDateHeaders(SECOND_LATER)),
    'has changed',
  ],
  ['another size', createFullHead(), createHead(206, 'bytes 4-9/11'), 'has changed'],
  ['no ETag', createFullHead(), createRemainderHead({ etag: undefined }), 'no ETag'],
  ['the whole resource', createFullHead(), createFullHead(), 'ignored the range'],
  ['another start', createFullHead(), createHead(206, 'bytes 3-9/10'), 'another range'],
  [
    'more bytes than requested',
    createHead(206, 'bytes 0-8/10'),
    createRemainderHead(),
    'another range',
  ],
  [
    'a length that does not fit',
    createFullHead(),
    createRemainderHead({ 'content-length': '5' }),
    'another range',
  ],
  ['a new coding', createFullHead(), createRemainderHead(GZIP), 'another coding'],
  [
    'no coding, where no size was known',
    createFullHead({ ...GZIP, ...UNSIZED }),
    createRemainderHead(),
    'another coding',
  ],
  [
    'no coding, where neither has a size',
    createFullHead({ ...GZIP, ...UNSIZED }),
    createHead(206, 'bytes 4-9/*'),
    'another coding',
  ],
])('a response with %s does not continue the download', (_, first, later, reason) => {
  expect(getRangeMismatch(first, later, 4)).toContain(reason)
})

test('at offset 0, a 200 continues the download only if its validator matches', () => {
  const getMismatchAtStart = (first, later) => getRangeMismatch(first, later, 0)
  expect(getMismatchAtStart(createFullHead(), createFullHead())).toBeUndefined()
  expect(
    getMismatchAtStart(
      createFullHead(createDateHeaders(MONDAY)),
      createFullHead(createDateHeaders(MONDAY)),
    ),
  ).toBeUndefined()
  expect(
    getMismatchAtStart(
      createFullHead(createDateHeaders(MONDAY)),
      createFullHead(createDateHeaders(undefined)),
    ),
  ).toContain('ignored the range')
  expect(getMismatchAtStart(createHead(206, 'bytes 0-4/10'), createFullHead())).toContain(
    'ignored the range',
  )
  expect(getMismatchAtStart(createFullHead(), createHead(204, undefined))).toContain(
    'responded with 204',
  )
  expect(getMismatchAtStart(createFullHead(), createFullHead(GZIP))).toContain('another coding')
})

test.each([
  [416, 'bytes */10', true],
  [416, undefined, true],
  [416, 'bytes */11', false],
  [416, 'bytes */9', false],
  [404, undefined, false],
])('a %i with the range %s ends a resource at byte 10: %s', (status, range, isEnd) => {
  expect(isPastEnd(createHead(status, range), 10)).toBe(isEnd)
})
