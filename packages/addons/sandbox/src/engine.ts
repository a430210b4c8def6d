import { readFileSync } from 'node:fs'
import releaseBuild from '@jitl/quickjs-wasmfile-release-sync'
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core'
import { PRELUDE } from './prelude'
import {
  type Completion,
  createTimeoutError,
  type Job,
  type LogEntry,
  type WorkerMessage,
} from './protocol'
import { MEMORY_ERROR } from './script-error'

const PAGE_BYTES = 64 * 1024
const INITIAL_PAGES = 256

/** Compiled once. A module holds only code, so the engines share no state through it. */
const wasmModule = new WebAssembly.Module(
  readFileSync(new URL(import.meta.resolve('@jitl/quickjs-wasmfile-release-sync/wasm'))),
)

/**
 * Creates an engine for one run, with a maximum on its memory, since QuickJS's own limit has no effect
 * in WebAssembly. Handles are not disposed, because the whole engine is discarded.
 */
async function createContext({ limits }: Job, onOutOfMemory: () => void) {
  const wasmMemory = new WebAssembly.Memory({
    initial: INITIAL_PAGES,
    maximum: Math.floor(limits.maxMemoryBytes / PAGE_BYTES),
  })
  const { grow } = wasmMemory
  wasmMemory.grow = (pages) => {
    try {
      return grow.call(wasmMemory, pages)
    } catch (error) {
      onOutOfMemory()
      throw error
    }
  }
  const runtime = (
    await newQuickJSWASMModuleFromVariant(newVariant(releaseBuild, { wasmModule, wasmMemory }))
  ).newRuntime()
  runtime.setMaxStackSize(limits.maxStackBytes)
  return runtime.newContext()
}

function createLogWriter(
  vm: QuickJSContext,
  { limits }: Job,
  report: (report: WorkerMessage) => void,
) {
  let remainingLength = limits.maxLogLength
  return vm.newFunction('write', (level, text) => {
    if (remainingLength < 0) return
    const message = vm.getString(text)
    const entry = {
      level: vm.getString(level),
      message: message.slice(0, remainingLength),
    } as LogEntry
    if (entry.message || !message) report({ kind: 'log', entry })
    // An empty line counts too, or their number would be unbounded.
    remainingLength -= message.length + 1
    if (remainingLength < 0)
      report({
        kind: 'log',
        entry: {
          level: 'warn',
          message: `The log was truncated at ${limits.maxLogLength} characters`,
        },
      })
  })
}

/** Reads the `[json, bytes]` pair that the prelude has serialized. */
const readWire = (vm: QuickJSContext, pair: QuickJSHandle) => ({
  json: vm.getString(vm.getProp(pair, 0)),
  bytes: vm.getArrayBuffer(vm.getProp(pair, 1)).value.slice(),
})

/** Runs one script, and calls `report` with its start, logs and completion. */
export async function execute(job: Job, report: (report: WorkerMessage) => void): Promise<void> {
  const { code, input, parameter, limits, hiddenBodyMessage = '' } = job
  let isOutOfMemory = false
  const vm = await createContext(job, () => {
    isOutOfMemory = true
  })
  const prepare = vm.unwrapResult(vm.evalCode(PRELUDE, 'prelude.js'))
  const preludeExports = vm.unwrapResult(
    vm.callFunction(prepare, vm.undefined, createLogWriter(vm, job, report)),
  )

  report({ kind: 'start' })
  const deadline = performance.now() + limits.timeout
  const isTimedOut = () => performance.now() > deadline
  const end = (completion: Completion) =>
    report({ kind: 'end', ...(isTimedOut() ? { error: createTimeoutError(limits) } : completion) })
  function fail(thrown: QuickJSHandle) {
    // QuickJS throws null when it has no memory left even for an error.
    if (isOutOfMemory && vm.sameValue(thrown, vm.null)) return end({ error: MEMORY_ERROR })
    const packed = vm.callFunction(vm.getProp(preludeExports, 1), vm.undefined, thrown)
    if (!packed.error) return end({ thrown: readWire(vm, packed.value) })
    end({
      error: isOutOfMemory
        ? MEMORY_ERROR
        : { name: 'Error', message: 'The script threw a value that cannot be serialized' },
    })
  }
  vm.runtime.setInterruptHandler(isTimedOut)

  // The wrapper shares the script's first line, so that line numbers match.
  const script = vm.evalCode(
    `(async function (${parameter}) { 'use strict'; ${code}\n})`,
    'script.js',
  )
  if (script.error) return fail(script.error)
  const running = vm.callFunction(vm.getProp(preludeExports, 0), vm.undefined, [
    script.value,
    vm.newString(parameter),
    vm.newString(input.json),
    vm.newArrayBuffer(input.bytes.buffer),
    vm.newString(hiddenBodyMessage),
  ])
  if (running.error) return fail(running.error)
  while (vm.runtime.hasPendingJob() && !isTimedOut()) vm.runtime.executePendingJobs(100)

  const state = vm.getPromiseState(running.value)
  if (state.type === 'rejected') return fail(state.error)
  if (state.type === 'fulfilled') return end({ output: readWire(vm, state.value) })
  end({ error: { name: 'Error', message: 'The script awaits a promise that will never settle' } })
}
