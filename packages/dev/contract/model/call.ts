// Makes one call of a scenario, and records its results.
import { BODIES, generateText } from './bodies'
import { CREDENTIALS } from './credentials'
import { FORMS, READERS } from './forms'

/** The call's write, if any. A client form that cannot send the generated body type sends text. */
function createWrite({ write }, form, index) {
  if (!write || form.isReadOnly) return undefined
  const body =
    form.isFetch && !BODIES[write.body].isFetchCompatible ? BODIES.text : BODIES[write.body]
  return { ...write, body, text: generateText(`write ${index}`, write.size) }
}

const MUTATED_OPTIONS = ['headers', 'qs', 'json', 'auth', 'digest', 'oauth']

/** Mutates the caller's objects after the call has started, as a loop that reuses them does. */
function overwriteObjects(options) {
  for (const value of MUTATED_OPTIONS.map((name) => options[name]))
    if (value?.constructor === Object) for (const key in value) value[key] = 'overwritten'
}

function buildOptions(run, { index, user, resource, write, signal }) {
  const shared = Object.fromEntries(
    run.features.map(({ name, started }) => [
      name,
      started.getOption?.(user, resource) ?? started.option,
    ]),
  )
  const url = `${run.origins.urls.initial}/${resource}/0/first`
  const callOptions = {
    url,
    signal,
    ...CREDENTIALS[run.scenario.credential].options(user, url, run.tokenEndpoint.url),
  }
  if (write) {
    Object.assign(
      callOptions,
      write.body.options(write.text, { run, index, latency: write.latency }),
    )
    Object.assign(callOptions, {
      method: write.method,
      headers: { ...callOptions.headers, 'x-write': `${index}` },
    })
  }
  for (const name of MUTATED_OPTIONS)
    if (callOptions[name]?.constructor === Object) callOptions[name] = { ...callOptions[name] }
  return { shared, callOptions, all: { ...shared, ...callOptions } }
}

/** Starts a call. Its `bodies` and `error` are updated until `hasEnded` is true. */
export function makeCall(run, generated) {
  const { scenario, scheduler, toolkit } = run
  const [form, index, controller] = [FORMS[scenario.form], run.calls.length, new AbortController()]
  const call = {
    ...generated,
    index,
    write: createWrite(generated, form, index),
    // A call without a signal takes other code paths, so some calls that are never aborted have
    // none.
    signal: generated.abort || index % 2 === 0 ? controller.signal : undefined,
    precedingCalls: run.calls.filter(({ hasEnded }) => hasEnded),
    bodies: [],
    error: undefined,
    hasEnded: false,
  }
  const recordBody = (body, status) =>
    call.bodies.push({ text: Buffer.from(body).toString(), status, isWhole: true })

  async function read(stream, status) {
    const body = { text: '', status, isWhole: false }
    call.bodies.push(body)
    function onChunk(chunk) {
      body.text += Buffer.from(chunk).toString()
      scheduler.emitEvent()
    }
    body.isWhole = await READERS[generated.reader.kind].read(stream, onChunk, scheduler)
  }

  if (generated.abort) scheduler.schedule(generated.abort, () => controller.abort())
  const options = buildOptions(run, call)
  const callPromise = form.call(toolkit, { ...options, recordBody, read })
  overwriteObjects(options.callOptions)
  scheduler.emitEvent()
  callPromise
    .catch((error) => Object.assign(call, { error }))
    .then(() => Object.assign(call, { hasEnded: true }))
  return call
}
