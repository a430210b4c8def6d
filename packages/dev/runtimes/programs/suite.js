// The suite for every runtime. It assumes only ECMAScript, and resolves to the number of passed
// checks.

function assertEqual(actual, expected) {
  const [actualJson, expectedJson] = [actual, expected].map((value) => JSON.stringify(value))
  if (actualJson !== expectedJson) throw new Error(`expected ${expectedJson}, got ${actualJson}`)
}

const captureError = (promise) =>
  promise.then(
    () => ({ code: 'no failure' }),
    (error) => error,
  )

const createChecks = ({ events }, api, runId) => ({
  async json() {
    const { method, search, headers, text } = await api.json('/echo', {
      method: 'POST',
      qs: { a: 'é' },
      json: ['é'],
      auth: 'a:é',
    })
    assertEqual(
      [method, search, headers.authorization, text],
      ['POST', '?a=%C3%A9', 'Basic YTrDqQ==', '["é"]'],
    )
  },
  bytes: async () =>
    assertEqual(
      (await api.json('/echo', { method: 'PUT', body: new Uint8Array([104, 105]) })).text,
      'hi',
    ),
  async multipart() {
    const body = new FormData()
    body.append('file', new Blob(['inside']), 'a.txt')
    // happy-dom's FormData drops the file name.
    assertEqual(
      /filename="(a.txt|blob)".*\r\n\r\ninside\r\n/s.test(
        (await api.json('/echo', { method: 'POST', body })).text,
      ),
      true,
    )
  },
  gzip: async () => assertEqual(await api.text('/gzip'), 'Zoë'),
  charset: async () => assertEqual(await api.text('/sjis'), '日本'),
  async status() {
    const { code, body } = await captureError(api('/missing'))
    assertEqual([code, body], ['ERR_HTTP_STATUS', { why: 'gone' }])
  },
  cookies: async () =>
    assertEqual((await api.json('/login', { cookie: {} })).headers.cookie, 'a=1'),
  retry: async () => assertEqual(await api.text(`/flaky?${runId}`, { retry: { delay: 1 } }), 'ok'),
  reauth: async () =>
    assertEqual(await api.text('/locked', { reauth: () => ({ auth: 'a:b' }) }), 'ok'),
  async cache() {
    const cached = api.create({ cache: new Map() })
    assertEqual([(await cached('/fresh')).cache, (await cached('/fresh')).cache], ['miss', 'hit'])
  },
  async limit() {
    const limited = api.create({ limit: { concurrency: 1 } })
    assertEqual(await Promise.all([1, 2].map(() => limited.text('/slow'))), ['ok', 'ok'])
  },
  async time() {
    const controller = new AbortController()
    setTimeout(() => controller.abort(), 50)
    const calls = [{ timeout: 50 }, { deadline: 50 }, { signal: controller.signal, deadline: 9000 }]
    const errors = await Promise.all(calls.map((options) => captureError(api('/silent', options))))
    assertEqual(
      errors.map(({ code }) => code),
      ['ETIMEDOUT', 'ETIMEDOUT', 'ABORT_ERR'],
    )
  },
  async events() {
    const values = []
    for await (const { data } of events(api.stream('/events'))) values.push(data)
    assertEqual(values, ['é'])
  },
  async logs() {
    const statusCodes = []
    await api('/echo', {
      logs: ({ statusCode }) => statusCodes.push(statusCode),
      progress: { download: () => {} },
    })
    await new Promise((resolve) => setTimeout(resolve, 20))
    assertEqual(statusCodes, [200])
  },
})

/** Runs all checks except those in `skip`, and throws an error that lists the failures. */
export async function runSuite(hoplet, defaults, skip = []) {
  const checks = Object.entries(
    createChecks(hoplet, hoplet.create(defaults), Math.random()),
  ).filter(([name]) => !skip.includes(name))
  const failures = []
  for (const [name, check] of checks)
    await check().catch((error) => failures.push(`${name}: ${error?.stack ?? error}`))
  if (failures.length) throw new Error(failures.join('\n'))
  return `PASSED ${checks.length}`
}

/** The checks that apply to hoplet/mini. */
export const runMiniSuite = (mini, defaults) =>
  runSuite(mini, defaults, ['charset', 'cookies', 'reauth', 'cache', 'limit', 'events', 'logs'])
