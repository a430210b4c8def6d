/** The value of a Content-Type's parameter, by its lower-case name, without quotes. */
export function getParameter(contentType: string | undefined, name: string): string | undefined {
  // Each parameter is matched whole, so that a name inside another's quotes is not found.
  const parameter = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|'?([^\s;,']*))/g
  for (let match = parameter.exec(contentType ?? ''); match; match = parameter.exec(match.input)) {
    if (match[1]?.toLowerCase() === name) return match[2] ?? match[3]
  }
  return undefined
}
