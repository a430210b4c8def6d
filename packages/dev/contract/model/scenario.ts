// The scenario generator. A scenario is plain JSON, and shrinks towards the first row of each
// table.
import * as fc from 'fast-check'
import { TOKEN_FAULTS } from '../tokens/issuer'
import { BODIES } from './bodies'
import { CREDENTIALS, USERS } from './credentials'
import { DELIVERIES, RESPONSES } from './faults'
import { FEATURES } from './features'
import { FORMS, READERS } from './forms'
import { latencies } from './scheduler'

const generateKey = (table: object) => fc.constantFrom(...Object.keys(table))

/** A row's name as `kind`, with the values that the row generates. */
const generateRow = (table: Record<string, { arbitrary?: object; weight?: number }>) =>
  fc.oneof(
    { withCrossShrink: true },
    ...Object.entries(table).map(([kind, { arbitrary, weight = 1 }]) => ({
      arbitrary: fc.record({ kind: fc.constant(kind), ...arbitrary }),
      weight,
    })),
  )

const generateOptional = <Value>(value: fc.Arbitrary<Value>, oneIn: number) =>
  fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary: value, weight: 1 },
  )

/** The largest size is more than a stream buffers. */
const sizes = fc.constantFrom(100, 5000, 200_000)

const step = fc.record({ response: generateRow(RESPONSES), delivery: generateRow(DELIVERIES) })

const resource = fc.record({
  size: sizes,
  isGzipped: generateOptional(fc.constant(true), 3),
  isChunked: fc.boolean(),
  lacksETag: generateOptional(fc.constant(true), 6),
  cacheControl: fc.constantFrom('max-age=600', 'max-age=600', 'no-cache', 'no-store'),
  // A cache has little to store unless some scripts are short.
  script: fc.oneof(fc.array(step, { maxLength: 1 }), {
    arbitrary: fc.array(step, { maxLength: 5 }),
    weight: 2,
  }),
})

const call = fc.record({
  // Most calls use the first resource and the same user, so that they interact.
  resource: fc.constantFrom(0, 0, 0, 1),
  user: fc.constantFrom(USERS[0], ...USERS),
  waitsForOthers: generateOptional(fc.constant(true), 3),
  write: generateOptional(
    fc.record({
      method: fc.constantFrom('POST', 'PUT'),
      body: generateKey(BODIES),
      size: sizes,
      latency: latencies,
    }),
    3,
  ),
  reader: generateRow(READERS),
  abort: generateOptional(fc.record({ eventCount: fc.nat(12), ticks: fc.nat(8) }), 3),
})

/** One toolkit's options, a few calls, and what the servers do with their requests. */
export const scenarios = fc.record({
  form: generateKey(FORMS),
  credential: generateKey(CREDENTIALS),
  features: fc.record(
    Object.fromEntries(
      Object.entries(FEATURES).map(([name, { arbitrary, oneIn = 2 }]) => [
        name,
        generateOptional(arbitrary, oneIn),
      ]),
    ),
  ),
  calls: fc.array(call, { minLength: 1, maxLength: 4 }),
  // The reads are then repeated, against the state that the calls have left in stores, jars and
  // pools.
  readsAgain: fc.boolean(),
  resources: fc.tuple(resource, resource),
  tokenFaults: fc.array(generateKey(TOKEN_FAULTS), { maxLength: 2 }),
})

export type Scenario = typeof scenarios extends fc.Arbitrary<infer Value> ? Value : never
