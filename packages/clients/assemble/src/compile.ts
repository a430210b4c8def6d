// Compiles a toolkit's middleware into the pipeline for one type of response.

import { type ResponseContext, withFields } from '@hoplet/message'
import { type CallHandler, compileAttempt, compileCall, type Step } from '@hoplet/pipeline'
import { makeSerializable } from '@hoplet/rules'
import type { Place } from '@hoplet/step'
import { getState } from '@hoplet/step/internal'
import { responseWith } from '@hoplet/wrapper'
import { createEntry, defineEntry, isOuter, listCompanions, type MountedEntry } from './entries'
import { compileClientHop } from './hop'
import type { Mounted, Plan } from './plan'
import { specialize } from './specialize'

/** How a client reads a response: to a value, to a string, to bytes, or not at all. */
export type ResponseType = 'client' | 'text' | 'buffer' | 'stream'

/** The response places that each type skips. */
const SKIPPED: Record<ResponseType, Place[]> = {
  client: ['stream'],
  text: ['stream', 'select'],
  buffer: ['stream', 'text', 'parse', 'select'],
  stream: ['bytes', 'decompress', 'text', 'parse', 'select'],
}

/** For the type `text`, only the body of a status error is parsed. */
const restrictToErrors = (entry: MountedEntry): MountedEntry => ({
  ...entry,
  select(options) {
    const step = entry.select(options) as Step | undefined
    return (
      step &&
      ((response: ResponseContext) =>
        response.res.statusCode < 400 ? response : step(response as never))
    )
  },
})

/** The function that runs a call through the middleware of `plan`, and then `added`. */
export function compileClient(plan: Plan, added: Mounted[], responseType: ResponseType) {
  const primary = [...plan.entries, ...added].filter(
    ({ place }) => !SKIPPED[responseType].includes(place),
  )
  const entries = [...primary, ...primary.flatMap(listCompanions)].map((mounted, index) => {
    const entry = {
      ...createEntry(mounted, plan.scope),
      mounted,
      isCompanion: index >= primary.length,
    }
    return responseType === 'text' && entry.place === 'parse' ? restrictToErrors(entry) : entry
  })

  /** Without a step that decodes it, the response itself is the stream. On Node it is a Readable, whoever has made it. */
  function exposeStream(response: ResponseContext) {
    const { res } = response
    const stream = plan.hasWebStreams || 'pipe' in res ? res : responseWith(res, res)
    return withFields(response, { res: stream, body: stream })
  }

  const streamEntries =
    responseType === 'stream' ? [defineEntry('Response', 'head', exposeStream)] : []
  const inner = entries.filter((entry) => !isOuter(entry))
  // A wrapper or a redirect may change the options, and so the entries that they enable.
  const runLaterHop = specialize(inner, (enabled, isForeign) =>
    compileClientHop(plan, enabled, isForeign),
  )
  const runAttempt = specialize(inner, (enabled, isForeign) => {
    const runFirstHop = compileClientHop(plan, enabled, isForeign)
    const runHop: CallHandler = (options) =>
      (getState(options).hop ? runLaterHop : runFirstHop)(options)
    // Each hop runs the `cookies` steps.
    const perAttempt = enabled.filter(({ place }) => place !== 'cookies')
    return compileAttempt([...perAttempt, ...streamEntries], runHop, makeSerializable)
  })
  return specialize(entries.filter(isOuter), (enabled) => compileCall(enabled, runAttempt))
}
