const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec'
const DATE_PATTERNS = [
  /^[a-z]{3}, (?<day>\d\d) (?<month>[a-z]{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) GMT$/i,
  /^[a-z]{6,9}, (?<day>\d\d)-(?<month>[a-z]{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/i,
  /^[a-z]{3} (?<month>[a-z]{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/i,
]

/**
 * Parses a date in one of HTTP's three formats to milliseconds. `Date.parse` would also accept `0`
 * or `-1`, and would read the third format as local time.
 */
export function parseHttpDate(text: unknown): number | undefined {
  for (const pattern of DATE_PATTERNS) {
    const groups = pattern.exec(String(text).trim())?.groups
    if (!groups) continue
    const month = MONTHS.indexOf(String(groups.month).toLowerCase()) / 3
    if (!Number.isInteger(month)) return undefined
    let year = Number(groups.year)
    // Two digits mean the latest such year that is not more than 50 years ahead.
    if (year < 100) year += 2000 + year > new Date().getUTCFullYear() + 50 ? 1900 : 2000
    return Date.UTC(year, month, Number(groups.day), ...String(groups.time).split(':').map(Number))
  }
  return undefined
}
