import * as fc from 'fast-check'

/** Runs an asynchronous property with a fixed seed, so that every run tests the same cases. */
export const assertProperty = (arbitraries, predicate, numRuns = 100) =>
  fc.assert(fc.asyncProperty(...arbitraries, predicate), { seed: 5849, numRuns })

const specialTokens = fc.constantFrom(...'"\\\r\n&=+%;# /?,\'', '%20', '__proto__', '--')

/** Well-formed text, biased toward characters that are special in URLs and headers. */
export const arbitraryText = fc.string({
  unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), specialTokens),
})

const headerKeywords = fc.constantFrom(
  'gzip',
  'charset=',
  'utf-8',
  'text/html',
  'json',
  'http://',
  ' GMT',
  'Jan',
  '06',
  ':',
)

/** Header values, biased toward the keywords that parsers match. */
export const arbitraryHeader = fc
  .array(fc.oneof(arbitraryText, headerKeywords), { maxLength: 8 })
  .map((parts) => parts.join(''))
