/** Whether at most `budget` insertions, deletions, substitutions and swaps of adjacent characters turn `from` into `to`. */
function isWithinEdits(from: string, to: string, budget: number): boolean {
  if (from === to) return true
  if (from[0] === to[0]) return isWithinEdits(from.slice(1), to.slice(1), budget)
  const remainders = [
    [from.slice(1), to],
    [from, to.slice(1)],
    [from.slice(1), to.slice(1)],
    [from.charAt(1) + from.charAt(0) + from.slice(2), to],
  ] as const
  return budget > 0 && remainders.some(([left, right]) => isWithinEdits(left, right, budget - 1))
}

/** The one of `names` that `name` is probably a misspelling of: one edit away, or two from 7 characters up, ignoring case. */
export function findNearestName(name: string, names: Iterable<string>): string | undefined {
  for (const budget of name.length < 7 ? [0, 1] : [0, 1, 2])
    for (const candidate of names)
      if (isWithinEdits(name.toLowerCase(), candidate.toLowerCase(), budget)) return candidate
  return undefined
}
