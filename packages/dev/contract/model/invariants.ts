// The manual's guarantees for every scenario. Each function asserts one, after the calls have
// ended. run-scenario.ts checks deadlines and aborts, by requiring calls to end while a server
// stalls forever.
import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { HopletError } from '@hoplet/message'
import { root } from '@hoplet/testkit'
import { SECRET } from './credentials'
import { FORMS } from './forms'

/** retries.md lists the network error codes. */
const MANUAL = ['errors', 'retries']
  .map((page) => readFileSync(join(root, `docs/${page}.md`), 'utf8'))
  .join('')

const isRedirect = (status) => status >= 301 && status <= 308

/** The error causes that need no option. Each receives the requests for the call's resource. */
const ERROR_CAUSES = {
  ERR_REAUTH: (_, __, ___, { tokenEndpoint }) =>
    tokenEndpoint.requestCount > 0 && tokenEndpoint.faults.length > 0,
  ABORT_ERR: (_, call) => call.signal?.aborted,
  ERR_HTTP_STATUS: ({ statusCode }, _, requests) =>
    requests.some(({ status }) => status === statusCode),
  ERR_REDIRECT: (_, __, requests) => requests.some(({ status }) => isRedirect(status)),
  ERR_BODY_SPENT: (_, call) => call.write?.body.isSentOnce,
  ECONNRESET: (_, __, requests) => requests.some(({ isInterrupted }) => isInterrupted),
  EPIPE: (_, __, requests) => requests.some(({ isInterrupted }) => isInterrupted),
}

const listRequests = (call, { origins }) =>
  origins.requests.filter(({ resource }) => resource === call.resource)

const listWrites = ({ index, write }, { origins }) =>
  origins.requests.filter(
    ({ headers, method }) => headers['x-write'] === `${index}` && method === write.method,
  )

export const INVARIANTS = {
  correctResponseBody(run) {
    for (const call of run.calls) {
      const requests = listRequests(call, run)
      const mayBeAnonymous =
        run.scenario.credential === 'none' || requests.some(({ origin }) => origin === 'other')
      const isForCaller = ({ user, status }) =>
        status !== 200 || user === call.user || (user === 'anonymous' && mayBeAnonymous)
      for (const [page, { text, status, isWhole }] of call.bodies.entries()) {
        const isExpected = (sent) =>
          sent.page === page &&
          sent.status === (status ?? sent.status) &&
          isForCaller(sent) &&
          (isWhole ? sent.text === text : sent.text?.startsWith(text))
        const start = JSON.stringify(text.slice(0, 30))
        assert.ok(
          requests.some(isExpected),
          `Wrong bytes: ${status}, ${text.length} long, from ${start}`,
        )
      }
    }
  },

  noStaleReadAfterWrite(run) {
    // The manual allows a stale entry if the store has failed.
    if (run.scenario.features.cache?.latency === 'blocked') return
    for (const call of run.calls.filter(({ write, bodies }) => !write && bodies[0]?.isWhole)) {
      const read = listRequests(call, run).find(({ text }) => text === call.bodies[0].text)
      for (const earlier of call.precedingCalls) {
        if (!earlier.write || earlier.error || earlier.resource !== call.resource) continue
        const written = listWrites(earlier, run).at(-1)
        if (written?.status === 200 && !written.isInterrupted && written.head.includes('/first'))
          assert.ok(
            !(read.version < written.version),
            'A read returned a version older than a write',
          )
      }
    }
  },

  correctRequestBody(run) {
    for (const call of run.calls.filter(({ write }) => write)) {
      const { text, body } = call.write
      for (const { received } of listWrites(call, run)) {
        if (received === undefined) continue
        const isExpected = body.containsText ? body.containsText(received, text) : received === text
        assert.ok(isExpected, `A server received a complete body of ${received.length} wrong bytes`)
      }
    }
  },

  noDuplicateWrite(run) {
    // With a key, the server deduplicates the writes.
    if (run.scenario.features.idempotencyKey && run.scenario.features.retry) return
    for (const call of run.calls.filter(({ write }) => write?.method === 'POST')) {
      // These statuses mean that the server did not act on the request.
      const mayRepeat = ({ status }) => status === 401 || (isRedirect(status) && status !== 303)
      assert.ok(listWrites(call, run).slice(0, -1).every(mayRepeat), 'A POST was sent twice')
    }
  },

  noRedirectAsSuccess({ calls, scenario }) {
    if (FORMS[scenario.form].isFetch || scenario.features.redirect === false) return
    for (const { status } of calls.flatMap(({ bodies }) => bodies))
      assert.ok(!isRedirect(status), `A call resolved with status ${status}`)
  },

  noCredentialLeak({ origins }) {
    for (const { origin, user, head } of origins.requests)
      assert.ok(
        origin === 'initial' || user === 'anonymous',
        `A credential was sent to another origin: ${head}`,
      )
  },

  documentedError(run) {
    for (const call of run.calls.filter(({ error }) => error)) {
      let { error } = call
      if (FORMS[run.scenario.form].isFetch) {
        if (error === call.signal?.reason) continue
        assert.ok(error instanceof TypeError, `Not a TypeError from fetch: ${inspect(error)}`)
        error = error.cause
      }
      const printedError = inspect(error)
      assert.ok(error instanceof HopletError, `Not a HopletError: ${printedError}`)
      assert.ok(MANUAL.includes(`\`${error.code}\``), `The manual lacks the code: ${printedError}`)
      assert.ok(!printedError.includes(SECRET), `An error shows a secret: ${printedError}`)
      const hasCause =
        ERROR_CAUSES[error.code]?.(error, call, listRequests(call, run), run) ||
        run.features.some(({ row, generated }) => row.explainsError?.(error, generated, run, call))
      assert.ok(hasCause, `No event in the scenario explains: ${printedError}`)
    }
  },

  async noSocketLeak({ origins, waitUntil }) {
    await waitUntil('A request is still open', () => !origins.unfinished.size)
    // A socket that is back in its pool does not keep the process alive.
    const isBusy = () => process.getActiveResourcesInfo().includes('TCPSocketWrap')
    await waitUntil('A socket is still in use', () => !isBusy())
  },

  noFileLeak: ({ files, waitUntil }) =>
    waitUntil('A file is still open', () => files.every(({ closed }) => closed)),

  noListenerLeak: ({ calls, waitUntil }) =>
    waitUntil('A signal still has a listener', () =>
      calls.every(({ signal }) => !signal || !getEventListeners(signal, 'abort').length),
    ),
}
