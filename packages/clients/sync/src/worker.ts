// The worker thread's entry point.

import { createRequire, Module } from 'node:module'
import { dirname } from 'node:path'
import { workerData } from 'node:worker_threads'
import { breaker } from '@hoplet/breaker'
import { cache } from '@hoplet/cache'
import { extend } from '@hoplet/client'
import { cookie } from '@hoplet/cookie'
import { digest } from '@hoplet/digest'
import { guard } from '@hoplet/guard'
import { idempotencyKey } from '@hoplet/idempotency'
import { integrity, integrityBytes } from '@hoplet/integrity'
import { logs } from '@hoplet/logs'
import { getErrorMessage, invalidOption, isJsonType, mediaTypeOf } from '@hoplet/message'
import { oauth } from '@hoplet/oauth'
import { oauth2 } from '@hoplet/oauth2'
import { pathParams } from '@hoplet/path-params'
import { resume } from '@hoplet/resume'
import { importFunction, toPlainResult } from '@hoplet/serialization'
import { LRUCache } from 'lru-cache'
import { thread, toPayload, unpackPayload } from './thread/boundary'
import { redirectOutput } from './thread/output'
import {
  type FunctionJob,
  type Job,
  type Reply,
  type RequestJob,
  WAKE,
  type WorkerSetup,
} from './thread/protocol'
import { resumeRequest, runWithRemoteJar } from './thread/remote-jar'

type Callable = (...args: unknown[]) => unknown

const setup = workerData as WorkerSetup
const { port, cells } = setup
const toolkit = extend({
  Request: { pathParams, cookie, idempotencyKey, oauth },
  Response: { cookie, integrityBytes, integrity },
  Wrapper: { cache, logs, guard, resume, oauth2, digest, breaker },
})
setup.isRunning = true
redirectOutput()

/**
 * Compiles `source` as a module at the caller's path, so that `import()` and `require` resolve as they
 * do there.
 */
function compile(source: string, filename: string): Callable {
  const module = new Module(filename) as Module & { _compile(code: string, filename: string): void }
  Object.assign(module, {
    filename,
    paths: createRequire(filename).resolve.paths('-') ?? [dirname(filename)],
  })
  // An arrow function must not capture the module's `this` and `arguments`. A class field may not refer
  // to the enclosing `arguments`, so `check` makes that a SyntaxError.
  const check = source.includes('arguments') ? `; () => class { field = (${source}) }` : ''
  try {
    module._compile(
      `'use strict'; module.exports = (function () { return (${source}) })()${check}`,
      filename,
    )
    return module.exports
  } catch (cause) {
    throw invalidOption(
      'makeSync',
      `needs a self-contained function, not a method, a bound one or one that uses its surroundings: ${getErrorMessage(cause)}`,
    )
  }
}

const compiledFunctions = new LRUCache<string, Callable, { source: string; filename: string }>({
  max: 1000,
  memoMethod: (_key, _stale, { context }) => compile(context.source, context.filename),
})

async function call(job: FunctionJob): Promise<unknown> {
  // With the port unreferenced, a promise that never settles ends this thread, which is reported as an
  // error.
  port.unref()
  const args = unpackPayload(job.args, 'arguments') as unknown[]
  if (job.kind === 'module') return (await importFunction('makeSync', job.url, job.name))(...args)
  try {
    const context = { source: job.source, filename: job.filename }
    return await compiledFunctions.memo(`${job.filename}\n${job.source}`, { context })(...args)
  } catch (error) {
    if (error instanceof ReferenceError)
      error.message += '; a function given to makeSync cannot see its outer scope'
    throw error
  }
}

async function request(job: RequestJob, jar?: object): Promise<Reply> {
  let isBodyInRaw = false
  const outcome = await thread.settle(async () => {
    const options = unpackPayload(job.options, 'options') as { pick?: unknown }
    const result = toPlainResult(
      await toolkit[job.kind]((jar ? { ...options, cookie: jar } : options) as object),
    )
    const { res, body, raw } = result as typeof result & { raw?: unknown }
    // Parsing `raw` again costs the caller less than cloning the parsed body.
    isBodyInRaw =
      typeof raw === 'string' &&
      body !== raw &&
      options.pick == null &&
      isJsonType(mediaTypeOf(res.headers['content-type']))
    if (isBodyInRaw) result.body = null
    return result
  })
  return Object.assign(toPayload(outcome), {
    isBodyInRaw,
    ownsAttachments: job.kind === 'buffer' && !outcome.isThrown,
  })
}

function runJob(job: Job): Promise<Reply> {
  if (job.kind === 'resume') return resumeRequest(job)
  if ('args' in job) return thread.settle(() => call(job)).then(toPayload)
  return job.hasJar ? runWithRemoteJar((jar) => request(job, jar)) : request(job)
}

port.on('message', async (job: Job) => {
  const reply = await runJob(job)
  const bodies =
    reply.ownsAttachments && 'attachments' in reply ? (reply.attachments as Uint8Array[]) : []
  const large = bodies
    .filter(({ length }) => length > 1e6)
    .map(({ buffer }) => buffer as ArrayBuffer)
  port.postMessage(reply, [...new Set(large)])
  port.ref()
  Atomics.store(cells, WAKE, 1)
  Atomics.notify(cells, WAKE)
})
