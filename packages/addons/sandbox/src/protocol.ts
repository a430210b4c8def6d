import type { Wire } from '@hoplet/serialization'

/** The limits of one run. */
export interface Limits {
  /** Milliseconds. Default 1,000. */
  timeout: number
  /** All the memory of the engine, which itself takes about 6 MiB. From 16 MiB up; default 64 MiB. */
  maxMemoryBytes: number
  /** Default 256 KiB, which is over a thousand calls deep. At most 1 MiB. */
  maxStackBytes: number
  /** The maximum total length of console output, beyond which it is truncated. Default 65,536. */
  maxLogLength: number
}

/** One line of console output. */
export interface LogEntry {
  level: 'log' | 'info' | 'warn' | 'error' | 'debug'
  message: string
}

/** Why a script has failed. It also has the other fields of an error that was thrown. */
export interface ScriptError {
  /** The name of what it threw, or `TimeoutError` or `MemoryError`. */
  name: string
  message: string
  /** Line numbers refer to the script, as `script.js`. */
  stack?: string
  /** The `code` of what it threw, if that is text or a number. */
  code?: string | number
  /** Its `cause`: another error in this form, or plain data. */
  cause?: unknown
}

/** One run. */
export interface Job {
  code: string
  input: Wire
  /** The error message for a script that derives a body from a hidden one. */
  hiddenBodyMessage?: string
  /** The name of the script's one variable. As `context`, it is also the result unless another is returned. */
  parameter: 'args' | 'context'
  limits: Limits
}

/** A script's result, its thrown value, or an error raised by the sandbox. */
export interface Completion {
  output?: Wire
  thrown?: Wire
  error?: ScriptError
}

/** The worker's messages: the script's start, its logs, and its completion. */
export type WorkerMessage =
  { kind: 'start' } | { kind: 'log'; entry: LogEntry } | ({ kind: 'end' } & Completion)

/** The error for a script that has exceeded `timeout`. */
export const createTimeoutError = ({ timeout }: Limits): ScriptError => ({
  name: 'TimeoutError',
  message: `The script ran for more than ${timeout} ms`,
})
