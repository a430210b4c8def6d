/** A round that awaits `run(index)` for each index below `count`, `concurrency` at a time. */
export const repeat = (count, concurrency, run) => () => {
  let nextIndex = 0
  return Promise.all(
    Array.from({ length: concurrency }, async () => {
      while (nextIndex < count) await run(nextIndex++)
    }),
  )
}
