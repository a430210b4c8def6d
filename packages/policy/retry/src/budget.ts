import { LRUCache } from 'lru-cache'
import type { BudgetLimits } from './policy'

const WINDOW_MS = 10_000
const SLICE_MS = 100
/** The maximum number of budgets in one scope. The least recently used one is evicted. */
const MAX_BUDGETS = 10_000

/** Counts the calls and retries for one origin over a sliding window. */
export class Budget {
  #slices: { start: number; calls: number; retries: number }[] = []
  #calls = 0
  #retries = 0

  constructor(
    readonly origin: string,
    readonly limits: BudgetLimits,
  ) {}

  addCall(): void {
    this.#getCurrentSlice().calls++
    this.#calls++
  }

  /** Consumes one retry. Returns false if the budget is exhausted. */
  takeRetry(): boolean {
    const slice = this.#getCurrentSlice()
    const { ratio, perSecond } = this.limits
    if (this.#retries + 1 > ratio * this.#calls + (perSecond * WINDOW_MS) / 1000) return false
    slice.retries++
    this.#retries++
    return true
  }

  #getCurrentSlice() {
    const now = performance.now()
    const last = this.#slices.at(-1)
    if (last && now - last.start < SLICE_MS) return last
    const slice = { start: now, calls: 0, retries: 0 }
    for (const { start, calls, retries } of this.#slices) {
      if (now - start < WINDOW_MS) break
      this.#calls -= calls
      this.#retries -= retries
    }
    this.#slices = this.#slices.filter(({ start }) => now - start < WINDOW_MS).concat(slice)
    return slice
  }
}

/** Each scope's budgets, and its most recently used one, which most calls reuse. */
const budgetsByScope = /* @__PURE__ */ new WeakMap<
  object,
  { budgets: LRUCache<string, Budget>; last: Budget }
>()

/**
 * Returns the budget that calls to `origin` share when they have the same `scope` and equal limits.
 */
export function getOrCreateBudget(
  { ratio, perSecond }: BudgetLimits,
  scope: object,
  origin: string,
): Budget {
  const {
    budgets = new LRUCache<string, Budget>({ maxSize: MAX_BUDGETS, sizeCalculation: () => 1 }),
    last,
  } = budgetsByScope.get(scope) ?? {}
  const hasSameLimits = last?.limits.ratio === ratio && last.limits.perSecond === perSecond
  if (hasSameLimits && last.origin === origin) return last
  const key = `${origin} ${ratio} ${perSecond}`
  const budget = budgets.get(key) ?? new Budget(origin, { ratio, perSecond })
  budgetsByScope.set(scope, { budgets: budgets.set(key, budget), last: budget })
  return budget
}
