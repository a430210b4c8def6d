import { createParseError, decodeJson } from '@hoplet/rules'
import { type Batch, flatten } from './flatten'
import {
  checkStreamSettings,
  destroySource,
  type EventInput,
  type EventSettings,
  openTextStream,
  STREAM_RULES,
} from './text-stream'

/**
 * The values of a response that has one JSON text per line. Blank lines are skipped, and exiting the
 * loop closes the connection. `Value` is not checked at run time.
 *
 * @example
 * for await (const row of ndjson<Row>(stream({ url }))) console.log(row)
 */
export function ndjson<Value = unknown>(
  source: EventInput,
  settings: EventSettings = {},
): AsyncGenerator<Value, void, void> {
  return flatten(readValueBatches<Value>(source, settings), () =>
    destroySource(source).catch(() => {}),
  )
}

async function* readValueBatches<Value>(source: EventInput, settings: EventSettings) {
  await checkStreamSettings('ndjson', source, settings, STREAM_RULES)
  const { texts, details, maxLength, createTooLargeError, checkNotAborted } = await openTextStream(
    source,
    settings,
  )
  let lineNumber = 0
  let partialLine = ''

  function parseLines(lines: string[]): Batch<Value> {
    let index = 0
    return () => {
      while (index < lines.length) {
        const raw = lines[index++] as string
        lineNumber++
        if (raw.length > maxLength) throw createTooLargeError()
        if (!raw.trim()) continue
        checkNotAborted()
        try {
          // Concatenated files each keep their byte-order mark.
          return decodeJson(raw[0] === '\ufeff' ? raw.slice(1) : raw) as Value
        } catch (cause) {
          throw createParseError(`Line ${lineNumber}`, { ...details, raw }, cause)
        }
      }
      return undefined
    }
  }

  for await (const text of texts) {
    const lines = text.split('\n')
    lines[0] = partialLine + lines[0]
    partialLine = lines.pop() ?? ''
    yield parseLines(lines)
    if (partialLine.length > maxLength) throw createTooLargeError()
  }
  yield parseLines([partialLine])
}
