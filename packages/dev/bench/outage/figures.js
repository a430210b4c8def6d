/** How many of the times fall in each whole second from `from` until `to`. */
const countBySecond = (times, from, to) =>
  Array.from(
    { length: Math.floor((to - from) / 1000) },
    (_, second) => times.filter((time) => Math.floor((time - from) / 1000) === second).length,
  )

/** The seconds from `up` to the start of the last call that failed, or Infinity if calls still fail in the run's last second. */
function getRecoverySeconds(calls, { up, end }) {
  const lastFailure = Math.max(up, calls.findLast((call) => call.failed)?.startTime ?? up)
  return lastFailure >= end - 1000 ? Infinity : (lastFailure - up) / 1000
}

/** One client's figures for one outage, from its calls and the times of the server's 503s. */
export function computeFigures(calls, failureTimes, times) {
  const { down, up } = times
  const seconds = (up - down) / 1000
  const starts = calls.map((call) => call.startTime).filter((time) => time >= down && time < up)
  return {
    seconds,
    rate: starts.length / seconds,
    callsBySecond: countBySecond(starts, down, up),
    requestsPerCall: failureTimes.length / starts.length,
    requestsBySecond: countBySecond(failureTimes, down, up),
    recovery: getRecoverySeconds(calls, times),
    otherErrors: calls.flatMap((call) => call.otherError ?? []),
  }
}
