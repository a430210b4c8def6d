import { IMPORT_COMPARISONS } from './imports.js'
import { POLICY_COMPARISONS } from './policies.js'
import { REQUEST_COMPARISONS } from './requests.js'
import { RESPONSE_COMPARISONS } from './responses.js'
import { THREAD_COMPARISONS } from './threads.js'

/**
 * Comparisons by name. `input` and `peer` are labels. `setup(origin)` resolves the functions `hoplet`
 * and `peer`, which each run one round and assert its results. With `isSelfTimed` they return its CPU milliseconds.
 * `maxRounds` shortens a slow comparison.
 */
export const COMPARISONS = {
  ...RESPONSE_COMPARISONS,
  ...REQUEST_COMPARISONS,
  ...POLICY_COMPARISONS,
  ...THREAD_COMPARISONS,
  ...IMPORT_COMPARISONS,
}
