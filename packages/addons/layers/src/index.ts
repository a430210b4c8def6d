import type { AnyClient, OptionsFor } from '@hoplet/assemble'
import { createBase } from './base'
import { LayerNode } from './layer'
import type { Layer, LayerSettings } from './types'

export type { Layer, LayerEvents, LayerRequest, LayerResult, LayerSettings } from './types'

/**
 * The root of a tree of request scopes over a client.
 *
 * `request.options` has the layers' defaults, but not an instance's. `status` and `validate` apply
 * to a listener's `respond`, and `pick` does not. Time in listeners is outside `deadline`, and
 * after one throws only `always` follows. `cacheTime` needs the `cache` wrapper, uses the request's
 * store or else memory, and is overridden by a nearer `cache: false` or `ttl`.
 *
 * @example
 * const app = layers(client, { defaults: { baseUrl } })
 * const page = app.child({ cacheTime: 60_000 })
 * const { body } = await page.request({ url: '/users' })
 * page.abort()
 */
export const layers = <Client extends AnyClient>(
  client: Client,
  settings: LayerSettings<OptionsFor<Client>> = {},
): Layer<OptionsFor<Client>> => new LayerNode(createBase(client), settings)
