import type { MessagePort } from 'node:worker_threads'
import type { Outcome } from '@hoplet/serialization'

/** Indexes into the shared `cells`. This one is set to wake the blocked caller. */
export const WAKE = 0
/** Set once the supervisor runs. */
export const STARTED = 1
/** Set once the worker has ended. */
export const ENDED = 2

/** Set when a preloaded module has made a synchronous call while the threads were starting. */
export const RECURSED = 3

/** The worker's `workerData`. */
export interface WorkerSetup {
  isHopletSync: true
  port: MessagePort
  cells: Int32Array
  /** Set by the worker when its own program starts, after any preloaded modules. */
  isRunning?: true
}

/** A packed value, or plain data, which needs no unpacking. */
export type Payload = Outcome | { value: unknown }

/** A request, whose cookie jar stays with the caller. */
export interface RequestJob {
  kind: 'client' | 'buffer'
  options: Payload
  hasJar?: true
}

/** A call of `makeSync`'s function. */
export type FunctionJob =
  | { kind: 'module'; url: string; name: string; args: Payload }
  | { kind: 'function'; source: string; filename: string; args: Payload }

/** The result of a `JarCall`. */
export interface ResumeJob {
  kind: 'resume'
  cookies?: string | undefined
  hasFailed?: true
}

/** A message to the worker, which sends exactly one `Reply` to each. */
export type Job = RequestJob | FunctionJob | ResumeJob

/** Stores `setCookie` for `url`, or without it reads the cookies for `url`. */
export interface JarCall {
  url: string
  setCookie?: string
}

/** A job's outcome, unless it has a `jarCall`, for whose result the request waits. */
export type Reply = Payload & {
  jarCall?: JarCall
  /** Whether `body` is omitted, because the caller parses it from `raw`. */
  isBodyInRaw?: boolean
  /** Whether nothing else refers to the attachments, so that they can be transferred instead of copied. */
  ownsAttachments?: boolean
}
