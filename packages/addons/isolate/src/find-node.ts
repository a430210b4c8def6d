import { execFileSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'
import { HopletError, invalidOption } from '@hoplet/message'
import semver from 'semver'

const QUERY_TIMEOUT_MS = 10_000
const EXECUTABLE = process.platform === 'win32' ? 'node.exe' : 'node'

interface NodeInfo {
  mtimeMs: number
  version: string | null
  flags?: string[]
}

const nodes = /* @__PURE__ */ new Map<string, NodeInfo>()

/** Returns a Node executable's stdout. NODE_OPTIONS is cleared, because an old Node rejects newer flags. */
const queryNode = (path: string, ...args: string[]) =>
  execFileSync(path, args, {
    encoding: 'utf8',
    timeout: QUERY_TIMEOUT_MS,
    stdio: 'pipe',
    env: { ...process.env, NODE_OPTIONS: '' },
  })

/** An executable's version, cached until its mtime changes. */
function getVersion(path: string): string | null {
  try {
    const mtimeMs = statSync(path).mtimeMs
    if (nodes.get(path)?.mtimeMs !== mtimeMs)
      nodes.set(path, { mtimeMs, version: semver.clean(queryNode(path, '--version')) })
    return nodes.get(path)?.version ?? null
  } catch {
    // Most directories have no Node, and one that fails to run is skipped.
    return null
  }
}

/** NODE_OPTIONS without the flags that a Node from `findNode` does not know, and their values. */
export function filterNodeOptions(path: string, options: string): string {
  const node = nodes.get(path) as NodeInfo
  node.flags ??= queryNode(path, '-p', '[...process.allowedNodeEnvironmentFlags].join()')
    .trim()
    .split(',')
  let isKnown = true
  const tokens = options.match(/(?:"(?:\\.|[^"\\])*"|\S)+/g) ?? []
  return tokens
    .filter((token) => {
      const flag = /^"?(-[\w.-]+)/.exec(token)?.[1]?.replaceAll('_', '-')
      if (flag) isKnown = Boolean(node.flags?.includes(flag))
      return isKnown
    })
    .join(' ')
}

/** The first Node on a PATH whose version is in the range. */
export function findNode(range: string, searchPath = ''): string {
  if (typeof range !== 'string' || !semver.validRange(range))
    throw invalidOption('range', "must be a semver range, such as '>=22'")
  const found: string[] = []
  // A relative entry would run an executable from the working directory.
  for (const directory of new Set(
    searchPath.split(delimiter).filter((directory) => isAbsolute(directory)),
  )) {
    const path = join(directory, EXECUTABLE)
    const version = getVersion(path)
    if (version && semver.satisfies(version, range)) return path
    if (version) found.push(`${version} (${path})`)
  }
  throw new HopletError(
    'ERR_NOT_FOUND',
    `No Node on the PATH is ${range}. Found: ${found.join(', ') || 'none'}`,
  )
}
