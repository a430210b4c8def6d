// The ES2015 script in Qt's QML engine, which has XMLHttpRequest but few other web APIs.
import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createTempFile, root, startRecorder } from '@hoplet/testkit'
import { expect, test } from 'vitest'

async function evaluateInQml(expression) {
  const program = `import QtQml 2.0
    import "${join(root, 'dist/script.js')}" as Sync
    QtObject {
      Component.onCompleted: {
        try { console.log('RESULT ' + encodeURIComponent(JSON.stringify(${expression}))) }
        catch (error) { console.log('RESULT ' + encodeURIComponent(JSON.stringify(error.name + ': ' + error.message))) }
        Qt.exit(0)
      }
    }`
  const env = { ...process.env, QT_LOGGING_TO_CONSOLE: '1', no_proxy: '*' }
  const { stderr } = await promisify(execFile)(
    'qml',
    ['-a', 'core', createTempFile('main.qml', program)],
    { env, timeout: 20_000 },
  ).catch((error) => error)
  expect(stderr).not.toContain('script.js')
  return JSON.parse(decodeURIComponent(/RESULT (.*)/.exec(stderr)[1]))
}

test('reads JSON, bytes, the status and the headers', async () => {
  const { url } = await startRecorder(({ url }, res) =>
    res
      .writeHead(url === '/bytes' ? 200 : 404, { 'x-a': 'b' })
      .end(url === '/bytes' ? Buffer.of(0, 255, 128) : '{"name":"Zoë 😀"}'),
  )
  const read = '(r) => [r.status, r.ok, r.headers.get("X-A"), r.clone().json(), r.text().length]'
  expect(await evaluateInQml(`(${read})(Sync.fetchSync('${url}/a?b=é'))`)).toEqual([
    404,
    false,
    'b',
    { name: 'Zoë 😀' },
    17,
  ])
  expect(await evaluateInQml(`Array.from(Sync.fetchSync('${url}/bytes').bytes())`)).toEqual([
    0, 255, 128,
  ])
})

test('sends text, a form and bytes, with headers', async () => {
  const { url, received } = await startRecorder()
  const bodies =
    '["é😀", new Sync.URLSearchParams({ a: "b é" }), new Uint8Array([9, 0, 255]).subarray(1)]'
  const post = `(body) => Sync.fetchSync('${url}', { method: 'POST', body, headers: new Map([['x-n', 1]]) }).text()`
  expect(await evaluateInQml(`${bodies}.map(${post})`)).toEqual(['ok', 'ok', 'ok'])
  expect(received.map(({ bytes }) => bytes)).toEqual([
    Buffer.from('é😀'),
    Buffer.from('a=b+%C3%A9'),
    Buffer.of(0, 255),
  ])
  expect(received[0].headers['x-n']).toBe('1')
})

test('reads a data: URL, and a failure is a TypeError', async () => {
  expect(await evaluateInQml('Sync.fetchSync("data:;base64,w6k=").text()')).toBe('é')
  const { url } = await startRecorder((_, res) => res.destroy())
  expect(await evaluateInQml(`Sync.fetchSync('${url}')`)).toBe('TypeError: fetch failed')
})
