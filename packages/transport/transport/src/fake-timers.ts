let lastSchedule: unknown
let isFake = false

/** Whether `setImmediate` is missing or replaced by a fake timer. */
export function hasFakeTimers(): boolean {
  const schedule = globalThis.setImmediate as typeof setImmediate | undefined
  if (!schedule) return true
  if (schedule !== lastSchedule) {
    lastSchedule = schedule
    const probe = schedule(() => {})
    isFake = probe?.constructor.name !== 'Immediate'
    clearImmediate(probe)
  }
  return isFake
}
