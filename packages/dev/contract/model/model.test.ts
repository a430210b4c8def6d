// Generates scenarios, runs each on real sockets, and checks the results against the manual's guarantees.
//
// To cover a feature, add one row to a table. scenario.ts generates from every row of each table.
//
//   features.ts     an option, with the errors that it may cause and its own invariants
//   credentials.ts  a credential type                forms.ts   a client function
//   bodies.ts       a request body type              faults.ts  a server behaviour
//   invariants.ts   what must hold in every scenario
//
// For a longer run, or other scenarios:
//
//   MODEL_RUNS=5000 MODEL_SEED=7 npm run test:unit -- contract/model
//
// A failure prints its smallest scenario. To run only that, pass it as MODEL_SCENARIO.
import * as fc from 'fast-check'
import { test } from 'vitest'
import { transports } from '../transports'
import { runScenario } from './run-scenario'
import { scenarios } from './scenario'

const { MODEL_RUNS = 200, MODEL_SEED = 5849, MODEL_SCENARIO } = process.env

/** A call or a socket that is still open after this long counts as hung. */
const HANG_TIMEOUT_MS = 15_000

/** Shrinking runs many scenarios that hang, so it has a shorter timeout and a total time limit. */
const SHRINKING = { timeoutMs: 1500, totalMs: 60_000 }

test.for(transports)(
  '$name satisfies every invariant in generated scenarios',
  { timeout: 0 },
  async (transport) => {
    let failedAt: number | undefined
    let smallest
    const scenarioArbitrary = MODEL_SCENARIO ? fc.constant(JSON.parse(MODEL_SCENARIO)) : scenarios
    const property = fc.asyncProperty(scenarioArbitrary, async (scenario) => {
      if (failedAt && Date.now() - failedAt > SHRINKING.totalMs) return
      try {
        await runScenario(transport, scenario, failedAt ? SHRINKING.timeoutMs : HANG_TIMEOUT_MS)
      } catch (error) {
        failedAt ??= Date.now()
        smallest = { scenario, error }
        throw error
      }
    })
    const seed = Number(MODEL_SEED) + transports.indexOf(transport)
    await fc.assert(property, { seed, numRuns: Number(MODEL_RUNS) }).catch((cause) => {
      throw new Error(`MODEL_SCENARIO='${JSON.stringify(smallest?.scenario)}'`, {
        cause: smallest?.error ?? cause,
      })
    })
  },
)
