import { invalidOption } from '@hoplet/message'
import { optionsFromArguments } from '@hoplet/rules'
import type { CallOptions } from '@hoplet/step/internal'
import type { ClientParts } from './clients'
import { createNodeDuplex } from './node-duplex'
import type { Runner } from './runner'
import { createWebDuplex } from './web-duplex'

async function rejectBody(): Promise<never> {
  throw invalidOption('body', 'cannot go with `duplex`, whose body is what you write to it')
}

/** Creates `duplex` from a client's `stream`. */
export const createDuplex =
  ({ getPlan }: Runner, stream: ClientParts['stream'], defaults: CallOptions) =>
  (...args: unknown[]): unknown => {
    const options = optionsFromArguments('duplex', ...args)
    options.method ??= defaults.method ?? 'POST'
    const create = getPlan().hasWebStreams ? createWebDuplex : createNodeDuplex
    return create(options.body == null ? stream : rejectBody, options)
  }
