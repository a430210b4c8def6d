import { type StdioOptions, spawn, spawnSync } from 'node:child_process'
import { delimiter, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { getErrorMessage, HopletError, invalidOption } from '@hoplet/message'
import { BOOLEAN, checkSettings, OBJECT } from '@hoplet/rules'
import { type Packed, type Rules, toModuleUrl } from '@hoplet/serialization'
import {
  boundary,
  decodeMessage,
  describeUnsupportedSync,
  encodeMessage,
  readBlobs,
} from './boundary'
import { filterNodeOptions, findNode } from './find-node'

/** How the function is run. */
export interface IsolateOptions {
  /** The function takes a Node-style callback as its last argument. Default false. */
  callbacks?: boolean | null | undefined
  /** The child's environment, whose PATH is also the one searched. Default: this process's. */
  env?: Record<string, string | undefined> | null | undefined
  /**
   * Prepends the selected Node's directory to the child's PATH, so that its subprocesses use it too.
   * Default true.
   */
  spawnOptions?: boolean | null | undefined
}

/** The child's job: the packed arguments and the function to call. */
export interface Job extends Packed {
  url: string
  callbacks: boolean
}

/** The parameters of one call. */
export type Request = [
  range: string,
  modulePath: string | URL,
  options: IsolateOptions | null | undefined,
  args: unknown[],
]

const MAX_RESULT_BYTES = 256 * 1024 * 1024
const stdio: StdioOptions = ['pipe', 'inherit', 'inherit', 'pipe']

function prepareSpawn([range, modulePath, options, args]: Request, rules?: Partial<Rules>) {
  if (options != null && typeof options !== 'object')
    throw invalidOption('options', 'must be an object; put {} before the arguments')
  checkSettings(
    'options',
    options ?? {},
    { callbacks: BOOLEAN, env: OBJECT, spawnOptions: BOOLEAN },
    true,
  )
  const env = { ...(options?.env ?? process.env) }
  const pathName = Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  const node = findNode(range, env[pathName] ?? process.env.PATH)
  if (options?.spawnOptions !== false) {
    Object.assign(env, {
      [pathName]: [dirname(node), env[pathName]].filter(Boolean).join(delimiter),
      NODE: node,
      npm_node_execpath: node,
    })
  }
  if (env.NODE_OPTIONS) env.NODE_OPTIONS = filterNodeOptions(node, env.NODE_OPTIONS)
  const job: Job = {
    ...boundary.pack(args, 'args', rules),
    url: toModuleUrl('modulePath', modulePath),
    callbacks: Boolean(options?.callbacks),
  }
  return { node, argv: [fileURLToPath(new URL('worker.js', import.meta.url))], env, job }
}

function parseOutput(
  output: Buffer | null | undefined,
  exitStatus: string | number | null,
  cause?: unknown,
): unknown {
  if (cause || !output?.length || exitStatus !== 0) {
    const reason = cause ? getErrorMessage(cause) : `it exited with ${exitStatus} without a result`
    throw new HopletError('ERR_WORKER', `The child process has failed: ${reason}`, { cause })
  }
  return boundary.unwrap(decodeMessage(output))
}

/** Runs a child, and blocks until it ends. */
export function runSync(request: Request): unknown {
  const { node, argv, env, job } = prepareSpawn(request, {
    describeUnsupported: describeUnsupportedSync,
  })
  const { output, status, signal, error } = spawnSync(node, argv, {
    env,
    input: encodeMessage(job),
    stdio,
    maxBuffer: MAX_RESULT_BYTES,
  })
  return parseOutput(output?.[3], signal ?? status, error)
}

/** Runs a child. */
export async function run(request: Request): Promise<unknown> {
  const { node, argv, env, job } = prepareSpawn(request)
  // Bytes are copied synchronously where possible, since the caller may mutate them afterwards.
  const input = encodeMessage(
    job.attachments.every(ArrayBuffer.isView) ? job : await readBlobs(job),
  )
  const child = spawn(node, argv, { env, stdio })
  const chunks: Buffer[] = []
  let size = 0
  let failure: unknown
  child.stdio[3]?.on('data', (chunk: Buffer) => {
    size += chunk.length
    if (size <= MAX_RESULT_BYTES) return void chunks.push(chunk)
    failure = new Error(`its result is over ${MAX_RESULT_BYTES} bytes`)
    child.kill()
  })
  // An early exit is reported by the `close` event, so a write error is ignored.
  child.stdin?.on('error', () => {}).end(input)
  const exitStatus = await new Promise<string | number | null>((resolve) => {
    child.on('close', (status, signal) => resolve(signal ?? status))
    child.on('error', (error) => {
      failure = error
      resolve(null)
    })
  })
  return parseOutput(Buffer.concat(chunks), exitStatus, failure)
}
