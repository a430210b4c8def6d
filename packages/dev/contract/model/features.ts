// The options that a scenario may enable. A row has:
//
//   arbitrary      generates its settings, as JSON; it is enabled in one of `oneIn` scenarios, by default 2
//   start          returns `{ option }`, or `{ getOption(user, resource) }`, and any state that `check` needs
//   ends           returns whether it ends any hung `call`, or only a server's `stall`
//   explainsError  returns whether it can cause an error
//   check          asserts its own invariants, after the calls have ended
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { CookieJar } from 'tough-cookie'
import { generateText } from './bodies'
import { CREDENTIALS, SECRET, USERS } from './credentials'
import { latencies } from './scheduler'

/** A proxy for `object` that delays each of `methods` by `latency`. */
const addLatency = (object, methods, latency, { scheduler }) =>
  Object.fromEntries(
    methods.map((name) => [
      name,
      (...args) => scheduler.delay(latency).then(() => object[name](...args)),
    ]),
  )

const NEVER_MS = 600_000

/** Whether a server has failed, or a request may have timed out. */
const mayHaveFailed = ({ origins, tokenEndpoint, scenario: { features } }) =>
  (tokenEndpoint.requestCount > 0 && tokenEndpoint.faults.length > 0) ||
  origins.requests.some(({ isInterrupted, status }) => isInterrupted || status >= 500) ||
  [features.timeout, features.connectTimeout, features.deadline, features.retry?.deadline].some(
    (ms) => ms < NEVER_MS,
  )

/** Whether a page's call may start at the other origin, which has a separate retry budget. */
const paginatesToOtherOrigin = ({ form, resources }) =>
  form === 'paginate' &&
  resources.some(({ script }) =>
    script.some(({ response }) => response.kind === 'linked' && response.to === 'other'),
  )

/** The text of a resource's first page for a user, before any write. */
const getInitialText = ({ user, resource }, { scenario }) =>
  generateText(`${resource}/0/${user}/0`, scenario.resources[resource].size)

/** Starts an option that the fetch transport would reject. */
const startSocketOption = (option, { transport }) => ({
  option: transport.hasSockets ? option : undefined,
})

export const FEATURES = {
  gaurd: {
    arbitrary: fc.constant(true),
    oneIn: 40,
    start: () => ({ option: true }),
    explainsError: ({ code }) => code === 'ERR_INVALID_OPTION',
    check: (_, { origins }) => assert.deepEqual(origins.requests, []),
  },
  retry: {
    arbitrary: fc.record({
      limit: fc.integer({ min: 1, max: 3 }),
      delay: fc.nat(5),
      latency: latencies,
      deadline: fc.constantFrom(undefined, undefined, 5, 40, NEVER_MS),
      retries: fc.constantFrom(undefined, undefined, 0, 1),
    }),
    start({ limit, delay, latency, deadline, retries }, { scheduler }) {
      const budget = retries !== undefined && { ratio: 0, perSecond: retries / 10 }
      const times = []
      const onRetry = ({ url = '' }) =>
        times.push([url, performance.now()]) && scheduler.delay(latency)
      return { option: { limit, delay, deadline, budget, onRetry }, times, retries }
    },
    // A timed-out attempt of a token request is reported as ERR_REAUTH.
    explainsError: ({ code, message, cause }, { deadline }) =>
      (code === 'ERR_REAUTH' ? cause?.code : code) === 'ETIMEDOUT' &&
      message.includes('`retry.deadline`') &&
      deadline < NEVER_MS,
    check({ times, retries }, { scenario, tokenEndpoint }) {
      const allRecent = times.filter(([url, time]) => url && time - times[0][1] < 9000)
      // The token server is another origin, with its own budget.
      const recent = allRecent.filter(([url]) => url !== tokenEndpoint.url)
      assert.ok(
        !(allRecent.length - recent.length > retries),
        'Token retries exceeded their budget',
      )
      const allowed = retries * (paginatesToOtherOrigin(scenario) ? 2 : 1)
      assert.ok(
        !(recent.length > allowed),
        `A budget of ${allowed} allowed ${recent.length} retries`,
      )
    },
  },

  breaker: {
    oneIn: 3,
    arbitrary: fc.record({
      failures: fc.constantFrom(1, 2),
      cooldown: fc.constantFrom(0, 5, NEVER_MS),
      latency: latencies,
    }),
    start({ failures, cooldown, latency }, { scheduler }) {
      const states = {}
      function onChange(state, origin) {
        states[origin] = `${states[origin] ?? ''} ${state}`
        return scheduler.delay(latency)
      }
      return { option: { failures, cooldown, onChange }, states }
    },
    // An open circuit for the token server is reported as the cause of an ERR_REAUTH.
    explainsError: (error, _, run) =>
      (error.code === 'ERR_REAUTH' ? error.cause : error)?.code === 'ERR_CIRCUIT_OPEN' &&
      mayHaveFailed(run),
    check({ states }, run) {
      for (const transitions of Object.values(states)) {
        assert.ok(mayHaveFailed(run), 'A circuit has opened without a failure')
        assert.match(transitions, /^ open( half-open( closed)? open)*( half-open( closed)?)?$/)
      }
    },
  },

  idempotencyKey: {
    oneIn: 3,
    arbitrary: fc.constant(true),
    start: (option) => ({ option }),
    check(_, { origins }) {
      const writes = origins.requests.filter(({ method }) => method !== 'GET')
      const pairs = writes.map(({ headers }) => [headers['x-write'], headers['idempotency-key']])
      assert.ok(
        pairs.every(([, key]) => key),
        'A write was sent without a key',
      )
      const counts = [pairs.map(([call]) => call), pairs.map(([, key]) => key), pairs.map(String)]
      assert.equal(
        new Set(counts.map((list) => new Set(list).size)).size,
        1,
        'Calls and keys are not one to one',
      )
    },
  },

  deadline: {
    oneIn: 3,
    arbitrary: fc.constantFrom(60, 0, 3, 10, 25, 100, NEVER_MS),
    start: (option) => ({ option }),
    ends: (ms) => ms < NEVER_MS && 'call',
    explainsError: ({ code, phase }, ms) =>
      code === 'ETIMEDOUT' && phase === 'deadline' && ms < NEVER_MS,
  },

  timeout: {
    oneIn: 5,
    arbitrary: fc.constant(40),
    start: (option) => ({ option }),
    ends: () => 'stall',
    explainsError: ({ code, phase }) => code === 'ETIMEDOUT' && phase !== 'deadline',
  },

  connectTimeout: {
    oneIn: 5,
    arbitrary: fc.constantFrom(1, NEVER_MS),
    start: startSocketOption,
    explainsError: ({ code, message }, ms) =>
      /ETIMEDOUT|ERR_REAUTH/.test(code) && message.includes('`connectTimeout`') && ms < NEVER_MS,
  },

  maxConnectionAge: { oneIn: 4, arbitrary: fc.constantFrom(1, 10), start: startSocketOption },

  limit: {
    arbitrary: fc.record({
      concurrency: fc.constantFrom(1, 2),
      pause: fc.constantFrom(false, 20),
      maxQueue: fc.constantFrom(undefined, undefined, 1),
    }),
    start: (option) => ({ option }),
    explainsError: ({ code }, { maxQueue }) => code === 'ERR_LIMIT' && maxQueue !== undefined,
    async check({ option: limit }, { toolkit, origins: { urls, probes }, waitUntil }) {
      const probeCalls = Object.values(urls).flatMap((url) =>
        Array.from({ length: limit.concurrency }, () =>
          toolkit.client(`${url}/probe`, { limit, logs: false }).catch(() => {}),
        ),
      )
      await waitUntil(
        'A permit of `limit` was not released',
        () => probes.length === probeCalls.length,
      )
      for (const res of probes) res.end()
      await Promise.all(probeCalls)
    },
  },

  cache: {
    arbitrary: fc.record({
      store: fc.constantFrom('memory', 'custom', 'custom', 'file'),
      dedupe: fc.boolean(),
      latency: latencies,
    }),
    start({ store, dedupe, latency }, run) {
      const settings = {
        memory: {},
        // `hoplet/fetch` has no files.
        file: run.transport.name === 'fetch' ? {} : { store, folder: join(run.directory, 'cache') },
        custom: { store: addLatency(new Map(), ['get', 'set', 'delete', 'clear'], latency, run) },
      }
      return { option: { ...settings[store], dedupe, onWarning() {} } }
    },
  },

  headers: {
    oneIn: 3,
    arbitrary: fc.constant('x-tenant-id'),
    start: (name) => ({ name, getOption: (user) => ({ [name]: user.replace('user', 'tenant') }) }),
    check({ name }, { calls, origins }) {
      for (const { user, resource } of calls.filter(({ bodies }) => bodies.length)) {
        // A call's own `headers`, or another origin, may have removed it.
        const tenant = user.replace('user', 'tenant')
        const isTenantRequest = (request) =>
          request.resource === resource && (request.headers[name] ?? tenant) === tenant
        assert.ok(
          origins.requests.some(isTenantRequest),
          `${tenant} received another tenant's response`,
        )
      }
    },
  },

  cookie: {
    arbitrary: fc.record({ latency: latencies }),
    start: ({ latency }, run) => ({
      option: addLatency(new CookieJar(), ['getCookieString', 'setCookie'], latency, run),
    }),
    check(_, { origins }) {
      for (const { origin, headers } of origins.requests) {
        const otherJarPattern = origin === 'initial' ? /other-jar/ : /initial-jar/
        assert.doesNotMatch(
          headers.cookie ?? '',
          otherJarPattern,
          "A jar's cookie was sent to another host",
        )
      }
    },
  },

  resume: {
    arbitrary: fc.record({ limit: fc.constantFrom(3, 1), delay: fc.nat(5) }),
    start: (option) => ({ option }),
    explainsError: ({ code }, _, { origins, scenario }) =>
      code === 'ERR_RESUME' &&
      (scenario.features.timeout ||
        scenario.features.connectTimeout === 1 ||
        origins.requests.some(({ isInterrupted }) => isInterrupted)),
  },

  integrity: {
    oneIn: 6,
    arbitrary: fc.constant(true),
    start: (_, run) => ({
      getOption: (user, resource) =>
        `sha256-${createHash('sha256').update(getInitialText({ user, resource }, run)).digest('base64')}`,
    }),
    explainsError: ({ code }, _, run, call) =>
      code === 'ERR_INTEGRITY' &&
      run.origins.requests.some(
        ({ resource, text }) => resource === call.resource && text !== getInitialText(call, run),
      ),
    check(_, run) {
      for (const call of run.calls)
        for (const { text, isWhole } of call.bodies)
          assert.ok(
            !isWhole || text === getInitialText(call, run),
            'A body with a different hash was accepted',
          )
    },
  },

  reauth: {
    oneIn: 3,
    arbitrary: fc.record({
      keep: fc.boolean(),
      fails: fc.constantFrom(false, false, true),
      latency: latencies,
    }),
    start({ keep, fails, latency }, { scheduler }) {
      const createLogin = (user) => async () => {
        await scheduler.delay(latency)
        if (fails) throw new Error('login failed')
        return { auth: { bearer: `${user}.${SECRET}.renewed` } }
      }
      const logins = new Map(USERS.map((user) => [user, createLogin(user)]))
      return { getOption: (user) => ({ login: logins.get(user), keep }) }
    },
    explainsError: ({ code }, { fails }) => code === 'ERR_REAUTH' && fails,
  },

  logs: {
    arbitrary: fc.record({ latency: latencies }),
    start({ latency }, { scheduler, origins, onClose }) {
      const [started, logged] = [[], []]
      // The channel is process-wide, and a call that an earlier scenario abandoned may still start
      // a hop.
      const isScenarioHop = ({ url }) => Object.values(origins.urls).includes(new URL(url).origin)
      const onStart = (exchange) => isScenarioHop(exchange) && started.push(exchange)
      subscribe('hoplet:request:start', onStart)
      onClose(() => unsubscribe('hoplet:request:start', onStart))
      const option = (exchange) => logged.push(exchange) && scheduler.delay(latency)
      return { option, started, logged }
    },
    async check({ started, logged }, { scenario, origins, waitUntil }) {
      await waitUntil('A hop was never logged', () =>
        started.every((exchange) => logged.includes(exchange)),
      )
      assert.equal(new Set(logged).size, logged.length, 'A hop was logged twice')
      // A hop includes its resumed requests, its challenge, and a request lost on a pooled socket.
      const { retriesOn401 } = CREDENTIALS[scenario.credential]
      const hops = origins.requests.filter(
        ({ headers, status, isInterrupted, isReused }) =>
          !headers.range && !(retriesOn401 && status === 401) && !(isInterrupted && isReused),
      )
      const sent = logged.filter(
        ({ cache, heldBy, error }) => cache !== 'hit' && !(heldBy === 'retry.budget' && error),
      )
      assert.ok(sent.length >= hops.length, `Of ${hops.length} hops, ${sent.length} were logged`)
      assert.ok(!JSON.stringify(logged).includes(SECRET), 'A secret was logged')
    },
  },

  slashes: {
    oneIn: 30,
    arbitrary: fc.constantFrom({ stirp: true }, { fold: 'true' }),
    start: (option) => ({ option }),
    explainsError: ({ code, message }) =>
      code === 'ERR_INVALID_OPTION' && message.includes('`slashes.'),
    check: (_, { origins }) =>
      assert.equal(origins.requests.length, 0, 'A request with an invalid setting was sent'),
  },

  progress: {
    oneIn: 3,
    arbitrary: fc.record({ latency: latencies }),
    start({ latency }, { scheduler }) {
      const reports = []
      const report = (progress) => reports.push(progress) && scheduler.delay(latency)
      return { option: { upload: report, download: report }, reports }
    },
    check({ reports }) {
      for (const { bytes, total = bytes } of reports)
        assert.ok(bytes <= total, `Progress has counted ${bytes} of ${total} bytes`)
    },
  },

  redirect: {
    arbitrary: fc.constantFrom(
      { all: true },
      { all: true, method: false },
      { max: 1 },
      false,
      'error',
    ),
    start: (option) => ({ option }),
  },
}
