import { LRUCache } from 'lru-cache'
import type { CircuitState, Settings } from './settings'

/**
 * A probe without a response for this long, or for the cooldown if that is longer, is considered
 * abandoned.
 */
const PROBE_TIMEOUT_MS = 60_000

/** A request that a circuit has admitted. */
export interface Admission {
  generation: number
  /** The failure count that its response has reset, which is restored if its body fails. */
  previousFailures: number | undefined
  onChange(state: CircuitState): void
}

/** The state of one origin. It has no timer: the clock is read on each request. */
export class Circuit {
  #state: CircuitState = 'closed'
  /** Counts the openings and the probes. The outcome of a request from before the last one is ignored. */
  #generation = 0
  #rejectionEndTime = 0
  /** Failures since the last response. */
  #failures = 0
  /**
   * Failures up to the last failed body. Only a complete body resets them, since that response had
   * valid headers too.
   */
  #bodyFailures = 0

  constructor(
    readonly origin: string,
    readonly limits: Pick<Settings, 'failures' | 'cooldown'>,
  ) {}

  /** Whether the last outcome was a failure. */
  get isFailing(): boolean {
    return this.#failures + this.#bodyFailures > 0
  }

  /** The reason why requests are rejected now, if they are. */
  get rejectionReason(): string | undefined {
    const remainingMs = this.#state === 'closed' ? 0 : this.#rejectionEndTime - performance.now()
    if (remainingMs <= 0) return undefined
    const detail =
      this.#state === 'open'
        ? `the next try is in ${Math.ceil(remainingMs)} ms`
        : 'a probe is under way'
    return `The circuit for ${this.origin} is open, since it keeps failing; ${detail}`
  }

  /** Admits a request. After a cooldown, it is the probe. */
  admitRequest(onChange: Admission['onChange']): Admission {
    if (this.#state !== 'closed')
      this.#setState('half-open', Math.max(this.limits.cooldown, PROBE_TIMEOUT_MS), onChange)
    return { generation: this.#generation, previousFailures: undefined, onChange }
  }

  /** Records a response with a status below 500. */
  recordResponse(admission: Admission): void {
    if (admission.generation !== this.#generation) return
    const isProbe = this.#state === 'half-open'
    admission.previousFailures = isProbe ? this.limits.failures : this.#failures
    this.#failures = 0
    if (!isProbe) return
    this.#bodyFailures = 0
    this.#setState('closed', 0, admission.onChange)
  }

  /** Records that the response's body ended without a server failure. */
  recordCompletion({ generation }: Admission): void {
    if (generation === this.#generation) this.#bodyFailures = 0
  }

  recordFailure({ generation, previousFailures, onChange }: Admission): void {
    if (generation !== this.#generation) return
    if (previousFailures === undefined) this.#failures++
    else this.#bodyFailures += previousFailures + 1
    if (this.#failures + this.#bodyFailures >= this.limits.failures)
      this.#setState('open', this.limits.cooldown, onChange)
  }

  /** The request ended for a reason other than the server. */
  recordCancellation({ generation }: Admission): void {
    if (generation === this.#generation && this.#state === 'half-open') this.#rejectionEndTime = 0
  }

  #setState(state: CircuitState, rejectionMs: number, onChange: Admission['onChange']): void {
    const isChange = state !== this.#state
    this.#state = state
    this.#rejectionEndTime = performance.now() + rejectionMs
    if (state !== 'closed') this.#generation++
    if (isChange) onChange(state)
  }
}

/** The maximum number of circuits in one scope. The least recently used one is evicted. */
const MAX_CIRCUITS = 10_000

/** Each scope's circuits, and its most recently used one, which most requests reuse. */
const circuitsByScope = /* @__PURE__ */ new WeakMap<
  object,
  { circuits: LRUCache<string, Circuit>; last: Circuit }
>()

/** The circuit that requests to an origin share, when they have the same scope and equal limits. */
export function getOrCreateCircuit(
  { failures, cooldown }: Settings,
  scope: object,
  origin: string,
): Circuit {
  const {
    circuits = new LRUCache<string, Circuit>({ maxSize: MAX_CIRCUITS, sizeCalculation: () => 1 }),
    last,
  } = circuitsByScope.get(scope) ?? {}
  const hasSameLimits = last?.limits.failures === failures && last.limits.cooldown === cooldown
  if (hasSameLimits && last.origin === origin) return last
  const key = `${origin} ${failures} ${cooldown}`
  const circuit = circuits.get(key) ?? new Circuit(origin, { failures, cooldown })
  circuitsByScope.set(scope, { circuits: circuits.set(key, circuit), last: circuit })
  return circuit
}
