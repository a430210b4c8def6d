import {
  asClient,
  checkDefaults,
  optionsFromArguments,
  type StreamCallResult,
} from '@hoplet/assemble'
import { captureCallerStack, HopletError, invalidOption } from '@hoplet/message'
import { whenReceived } from '@hoplet/payload'
import { AMOUNT, ANY, checkSettings, describeValue, OBJECT, snapshotOptions } from '@hoplet/rules'
import type { Base } from './base'
import { createEmitter, type Listeners } from './listeners'
import { buildLevels, mergeLevels, type Options as UntypedOptions } from './options'
import { dispatchRequest, emitOutcome } from './run'
import type { Layer, LayerEvents, LayerRequest, LayerSettings, LayerVerb } from './types'

type DomNode = { parentNode?: DomNode | null; host?: DomNode }

const RULES = { defaults: OBJECT, cacheTime: AMOUNT, context: ANY, ttl: 'cacheTime' }
const EVENT_TYPES = ['create', 'request', 'cache', 'data', 'error', 'abort', 'always']

/** A layer, with its parent and children. */
export class LayerNode<Options> implements Layer<Options> {
  readonly context: unknown
  request: LayerVerb<Options>
  get: LayerVerb<Options>
  post: LayerVerb<Options>
  put: LayerVerb<Options>
  patch: LayerVerb<Options>
  delete: LayerVerb<Options>
  head: LayerVerb<Options>
  options: LayerVerb<Options>
  #parent: LayerNode<Options> | undefined
  #children = new Set<LayerNode<Options>>()
  #pending = new Set<LayerRequest<Options>>()
  #listeners: Listeners = new Map()
  #base: Base
  #settings: LayerSettings<Options>
  #isDisposed = false

  constructor(base: Base, settings: LayerSettings<Options>, parent?: LayerNode<Options>) {
    checkSettings('layer', settings, RULES)
    this.#base = base
    this.#settings = settings
    this.#parent = parent
    this.context = settings.context
    const defaults = mergeLevels([base.parts?.defaults ?? {}, ...this.#getLevels({})], base)
    checkDefaults(defaults)
    const createVerb = (name: string, method?: string) =>
      asClient(
        (async (...args: unknown[]) => {
          const input = optionsFromArguments(name, ...args)
          return await this.#send(method ? { ...input, method } : input)
        }) as LayerVerb<Options>,
        base.client,
        { name, defaults, scope: this, stream: (input) => this.#stream(input) },
      )
    this.request = createVerb('request')
    this.get = createVerb('get', 'GET')
    this.post = createVerb('post', 'POST')
    this.put = createVerb('put', 'PUT')
    this.patch = createVerb('patch', 'PATCH')
    this.delete = createVerb('delete', 'DELETE')
    this.head = createVerb('head', 'HEAD')
    this.options = createVerb('options', 'OPTIONS')
  }

  get parent(): LayerNode<Options> | undefined {
    return this.#parent
  }

  get children(): LayerNode<Options>[] {
    return [...this.#children]
  }

  get pending(): LayerRequest<Options>[] {
    return [...this.#pending]
  }

  child(settings: LayerSettings<Options> = {}): LayerNode<Options> {
    this.#checkOpen()
    const child = new LayerNode(this.#base, settings, this)
    this.#children.add(child)
    return child
  }

  on<Type extends keyof LayerEvents<Options>>(
    type: Type,
    listener: (event: LayerEvents<Options>[Type]) => unknown,
  ): () => void {
    if (!Number.isInteger(type) && !EVENT_TYPES.includes(type as string)) {
      const expected = `a status code as a number, or one of ${EVENT_TYPES.join(', ')}`
      throw invalidOption('type', `must be ${expected}, not ${describeValue(type)}`)
    }
    const listeners = this.#listeners.get(type) ?? new Set()
    this.#listeners.set(type, listeners.add(listener))
    return () => void listeners.delete(listener)
  }

  abort(reason?: unknown): void {
    for (const layer of this.#getSubtree())
      for (const request of layer.pending) request.abort(reason)
  }

  dispose(): void {
    this.abort()
    for (const layer of this.#getSubtree()) {
      if (layer.#parent) layer.#parent.#children.delete(layer)
      layer.#parent = undefined
      layer.#isDisposed = true
    }
  }

  find(node: object | null): LayerNode<Options> | undefined {
    const byContext = new Map(this.#getSubtree().map((layer) => [layer.context, layer]))
    // A shadow root has no `parentNode`, so the search continues at its host.
    for (
      let current = node as DomNode | null | undefined;
      current;
      current = current.parentNode ?? (typeof current.host === 'object' ? current.host : null)
    ) {
      if (byContext.has(current)) return byContext.get(current)
    }
    return undefined
  }

  async #send(input: UntypedOptions, isStream = false) {
    this.#checkOpen()
    const levels = this.#getLevels(input).map(snapshotOptions)
    // Captured now, so that ancestor layers still get the events of a request that `dispose`
    // aborts.
    const emit = createEmitter<Options>(this.#getLineage().map((layer) => layer.#listeners))
    const controller = new AbortController()
    const request = {
      layer: this,
      options: mergeLevels([{}, ...levels], this.#base) as Options,
      abort: (reason?: unknown) => controller.abort(reason),
    }
    // The options may hold secrets, which `console.log` and `JSON.stringify` must not print.
    Object.defineProperty(request, 'options', { enumerable: false })
    const removePending = () => void this.#pending.delete(request)
    this.#pending.add(request)
    const dispatchInput = { base: this.#base, levels, signal: controller.signal, isStream }
    const [outcome] = await Promise.allSettled([dispatchRequest(request, dispatchInput, emit)])
    const res = outcome.status === 'fulfilled' ? outcome.value.res : undefined
    if (res) whenReceived(res, removePending)
    else removePending()
    try {
      return await emitOutcome(request, outcome, emit)
    } catch (error) {
      // A listener has failed the request, so its stream will never be read.
      res?.destroy?.()
      throw captureCallerStack(error)
    }
  }

  async #stream(input: object): Promise<StreamCallResult> {
    const result = this.#base.parts && (await this.#send({ ...input }, true))
    if (result?.url) return result as StreamCallResult
    throw invalidOption(
      'client',
      'has no stream when a listener or a custom function provides the response',
    )
  }

  #getLevels(input: UntypedOptions): UntypedOptions[] {
    const fromRoot = this.#getLineage()
      .map((layer) => layer.#settings)
      .reverse()
    return buildLevels(fromRoot, input, this.#base)
  }

  #getLineage(): LayerNode<Options>[] {
    return this.#parent ? [this, ...this.#parent.#getLineage()] : [this]
  }

  #getSubtree(): LayerNode<Options>[] {
    return [this, ...this.children.flatMap((child) => child.#getSubtree())]
  }

  #checkOpen(): void {
    if (this.#isDisposed) throw new HopletError('ABORT_ERR', 'The layer has been disposed')
  }
}
