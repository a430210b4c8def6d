// Runs one scenario: starts its servers and options, makes its calls, and checks every invariant.
import assert from 'node:assert/strict'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sleep } from '@hoplet/testkit'
import { makeCall } from './call'
import { issuer, stamp } from './credentials'
import { FEATURES } from './features'
import { INVARIANTS } from './invariants'
import { startOrigins } from './origins'
import type { Scenario } from './scenario'
import { createScheduler } from './scheduler'

/** User code or a server blocks forever only if the manual guarantees that the calls end anyway. */
function createTiming({ calls }: Scenario, features) {
  const ends = features.map(({ row, generated }) => row.ends?.(generated))
  const mayBlock = ends.includes('call') || calls.every(({ abort }) => abort)
  return { scheduler: createScheduler(mayBlock), stallsForever: mayBlock || ends.includes('stall') }
}

/** Rejects with the first violated invariant. No wait exceeds `timeoutMs`. */
export async function runScenario(transport, scenario: Scenario, timeoutMs: number) {
  const features = Object.entries(scenario.features)
    .filter(([, generated]) => generated !== undefined)
    .map(([name, generated]) => ({ name, generated, row: FEATURES[name], started: undefined }))
  const timing = createTiming(scenario, features)
  const origins = await startOrigins(scenario, timing)
  const directory = await mkdtemp(join(tmpdir(), 'hoplet-'))
  const closers = [
    timing.scheduler.end,
    origins.close,
    // A file store may still be writing for a call that has ended.
    () => rm(directory, { recursive: true, force: true, maxRetries: 10 }),
  ]
  const run = {
    transport,
    scenario,
    features,
    origins,
    tokenEndpoint: issuer.addEndpoint(scenario.tokenFaults ?? []),
    directory,
    scheduler: timing.scheduler,
    toolkit: transport.extend({ Request: { stamp } }),
    calls: [],
    files: [],
    onClose: (close) => closers.push(close),
    // It counts polls instead of elapsed time, so a stalled machine does not consume the timeout.
    async waitUntil(message, predicate) {
      for (let pollCount = 0; !predicate(); pollCount++) {
        assert.ok(pollCount < timeoutMs / 2, message)
        await sleep(2)
      }
    },
  }
  const waitForCalls = () =>
    run.waitUntil('A call has not ended', () => run.calls.every(({ hasEnded }) => hasEnded))
  try {
    for (const feature of features) feature.started = feature.row.start(feature.generated, run)
    for (const generated of scenario.calls) {
      if (generated.waitsForOthers) await waitForCalls()
      run.calls.push(makeCall(run, generated))
    }
    await waitForCalls()
    for (const generated of scenario.calls)
      if (scenario.readsAgain && !generated.write) run.calls.push(makeCall(run, generated))
    await waitForCalls()
    run.scheduler.end()
    for (const check of Object.values(INVARIANTS)) await check(run)
    for (const { row, started } of features) await row.check?.(started, run)
  } finally {
    for (const close of closers) await close()
  }
}
