import type { ClassicStream } from './types'

/** The members of all supported stream types. */
interface AnyStream extends Partial<ClassicStream> {
  destroyed?: boolean
  readableEnded?: boolean
  locked?: boolean
  errored?: unknown
  method?: unknown
  httpVersion?: unknown
  destroy?(): unknown
  cancel?(): Promise<unknown>
  getReader?(): ReadableStreamDefaultReader
}

interface StreamState {
  isClaimed?: boolean
  /** Needed because a cancelled web stream reads like one that has ended. */
  isCancelled?: boolean
  failure?: unknown
  reader?: ReadableStreamDefaultReader
}

// State is stored externally, since a generator does not report whether it has run.
const states = /* @__PURE__ */ new WeakMap<object, StreamState>()

function getOrCreateState(stream: AnyStream): StreamState {
  const existing = states.get(stream)
  if (existing) return existing
  const state: StreamState = { failure: stream.errored }
  states.set(stream, state)
  if (stream.pipe) {
    stream.on?.('error', (error) => {
      state.failure ??= error
    })
  }
  return state
}

/** Keeps a Node stream's early error, such as a missing file, from crashing the process. */
export function watchStream(value: unknown): void {
  if (typeof value === 'object' && value) getOrCreateState(value)
}

/**
 * Reserves `stream` for one read. A failed stream is accepted, so that reading it throws its error.
 */
export function claimStream(stream: AnyStream | object): boolean {
  const { destroyed, readableEnded, locked } = stream as AnyStream
  const state = getOrCreateState(stream)
  if (state.isClaimed || state.isCancelled) return false
  state.isClaimed = true
  return Boolean(state.failure) || !(destroyed || readableEnded || locked)
}

/** Closes a stream, also while a read is pending. */
export function releaseStream(value: object): void {
  const stream: AnyStream = value
  // Destroying a server's incoming request would prevent the server from responding.
  if (stream.httpVersion && stream.method) return
  if (!stream.getReader) return void stream.destroy?.()
  const state = getOrCreateState(stream)
  state.isCancelled = true
  ;(state.reader ?? stream).cancel?.().catch(() => {})
}

async function* readWebStream(reader: ReadableStreamDefaultReader, state: StreamState) {
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
    if (state.isCancelled) throw new Error('it was closed before its end')
  } finally {
    reader.cancel().catch(() => {})
  }
}

function fromClassicStream(stream: ClassicStream & { pause?(): void; resume?(): void }) {
  let isOpen = true
  return new ReadableStream({
    start(controller) {
      stream.on('data', (chunk) => {
        if (!isOpen) return
        controller.enqueue(chunk)
        if ((controller.desiredSize ?? 0) <= 0) stream.pause?.()
      })
      stream.on('end', () => isOpen && controller.close())
      stream.on('error', (error) => controller.error(error))
    },
    pull: () => stream.resume?.(),
    cancel() {
      isOpen = false
    },
  })
}

/** The chunks of a Node stream (classic or current), a web stream or an iterable. */
export function readStream(value: object): AsyncIterable<unknown> | Iterable<unknown> {
  const stream: AnyStream = value
  const state = getOrCreateState(stream)
  if (state.failure) throw state.failure
  if (stream.getReader) {
    state.reader = stream.getReader()
    return readWebStream(state.reader, state)
  }
  if (Symbol.asyncIterator in value || Symbol.iterator in value) return value as Iterable<unknown>
  return readWebStream(fromClassicStream(value as ClassicStream).getReader(), state)
}
