// The request body types.
import { createReadStream, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'

/**
 * Text of at least `size` characters in which every line is unique, so that a gap or a wrong join
 * is detected.
 */
export function generateText(label: string, size: number): string {
  let text = ''
  for (let line = 0; text.length < size; line++) text += `${label} line ${line}\n`
  return text
}

async function* yieldHalves(text, { run, latency }) {
  yield Buffer.from(text.slice(0, text.length >> 1))
  await run.scheduler.delay(latency)
  yield Buffer.from(text.slice(text.length >> 1))
}

function createFileOpener(text, { run, index }) {
  const path = join(run.directory, `upload-${index}`)
  writeFileSync(path, text)
  return () => {
    const file = createReadStream(path)
    run.files.push(file)
    return file
  }
}

/**
 * `options` returns the call options that send `text`. `isSentOnce` marks a body that cannot be
 * repeated, and `isFetchCompatible` one that the standard fetch accepts. `containsText` checks an
 * encoded body.
 */
export const BODIES = {
  text: { options: (text) => ({ body: text }), isFetchCompatible: true },
  bytes: { options: (text) => ({ body: Buffer.from(text) }), isFetchCompatible: true },
  blob: { options: (text) => ({ body: new Blob([text]) }), isFetchCompatible: true },
  json: {
    options: (text) => ({ json: { text } }),
    containsText: (received, text) => received === JSON.stringify({ text }),
  },
  bigInteger: {
    options: (text) => ({ json: [2n ** 63n + 1n, text] }),
    containsText: (received, text) => received === `[9223372036854775809,${JSON.stringify(text)}]`,
  },
  stream: {
    options: (text, context) => ({ body: Readable.from(yieldHalves(text, context)) }),
    isSentOnce: true,
  },
  webStream: {
    options: (text, context) => ({ body: ReadableStream.from(yieldHalves(text, context)) }),
    isSentOnce: true,
    isFetchCompatible: true,
  },
  generator: { options: (text, context) => ({ body: () => yieldHalves(text, context) }) },
  openFile: {
    options: (text, context) => ({ body: createFileOpener(text, context)() }),
    isSentOnce: true,
  },
  file: { options: (text, context) => ({ body: createFileOpener(text, context) }) },
  multipart: {
    options: (text, context) => ({
      multipart: { name: 'a', file: createFileOpener(text, context) },
    }),
    containsText: (received, text) => received.includes(`\r\n\r\n${text}\r\n--`),
  },
}
