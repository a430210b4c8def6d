import { invalidOption, type Optional } from '@hoplet/message'
import { AMOUNT, checkSettings } from '@hoplet/rules'
import { deserialize, serialize } from './boundary'
import type { Job, Limits, LogEntry, ScriptError } from './protocol'
import { toScriptError } from './script-error'
import { runOnThread } from './thread'

/** The limits of a run. Each has a default. */
export type RunLimits = Optional<Limits>

/** The outcome of a run, with either `result` or `error`. */
export interface RunResult<Result = unknown> {
  result: Result | undefined
  logs: LogEntry[]
  durationMillis: number
  error: ScriptError | undefined
}

const MIB = 1024 * 1024

/** The rules for `RunLimits`. */
export const LIMIT_RULES = {
  timeout: AMOUNT,
  maxMemoryBytes: AMOUNT,
  maxStackBytes: AMOUNT,
  maxLogLength: AMOUNT,
  memoryLimit: 'maxMemoryBytes',
}

/** Applies defaults to settings that have passed `LIMIT_RULES`, and throws for a value out of range. */
export function resolveLimits(input: RunLimits): Limits {
  const limits = {
    timeout: input.timeout ?? 1000,
    maxMemoryBytes: input.maxMemoryBytes ?? 64 * MIB,
    maxStackBytes: input.maxStackBytes ?? MIB / 4,
    maxLogLength: input.maxLogLength ?? 65_536,
  }
  if (limits.maxMemoryBytes < 16 * MIB || limits.maxMemoryBytes > 2048 * MIB)
    throw invalidOption('maxMemoryBytes', 'must be from 16 MiB to 2 GiB')
  if (limits.maxStackBytes < MIB / 64 || limits.maxStackBytes > MIB)
    throw invalidOption('maxStackBytes', 'must be from 16 KiB to 1 MiB')
  return limits
}

/** `run`, for a job whose input is packed. */
export async function runJob<Result>(job: Job, signal?: AbortSignal): Promise<RunResult<Result>> {
  const { code, input, parameter, limits } = job
  if (typeof code !== 'string') throw invalidOption('code', 'must be a string')
  if (code.length + input.json.length + input.bytes.length > limits.maxMemoryBytes / 8) {
    throw invalidOption(
      parameter,
      `${parameter === 'context' ? 'with its body ' : ''}and the code together exceed an eighth of \`maxMemoryBytes\``,
    )
  }
  const { output, thrown, logs, durationMillis, error } = await runOnThread(job, signal)
  const baseResult = { result: undefined, logs, durationMillis, error }
  try {
    if (thrown)
      return {
        ...baseResult,
        error: toScriptError(deserialize(thrown, 'error', limits.maxMemoryBytes)),
      }
    return {
      ...baseResult,
      result: output && (deserialize(output, 'result', limits.maxMemoryBytes) as Result),
    }
  } catch (cause) {
    return { ...baseResult, error: toScriptError(cause) }
  }
}

/**
 * Runs the body of an async function, which gets `args`, in a fresh QuickJS. A script that fails
 * does not reject: it resolves with an `error`. `Result` is not checked at run time.
 *
 * A value with `toJSON` is passed as that JSON value, and other class instances are rejected. The
 * expanded result is limited to `maxMemoryBytes`. `error` has up to 100 extra fields of 4,096
 * characters and 5 causes, and its `name` is `TimeoutError` or `MemoryError` at a limit. `logs` has
 * `{ level, message }` for each console call.
 *
 * @example
 * const { result, logs } = await run('console.log(args.a); return args.a + 1', { a: 1 })
 */
export const run = async <Result = unknown>(
  code: string,
  args?: unknown,
  limits: RunLimits = {},
): Promise<RunResult<Result>> => {
  checkSettings('limits', limits, LIMIT_RULES)
  return runJob({
    code,
    input: serialize(args, 'args'),
    parameter: 'args',
    limits: resolveLimits(limits),
  })
}
