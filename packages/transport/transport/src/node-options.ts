import { invalidOption, type RequestOptions } from '@hoplet/message'

/** Credential options that the cross-origin rules do not strip. */
const UNSUPPORTED_CREDENTIALS = ['pskCallback', 'privateKeyEngine', 'privateKeyIdentifier']

/** Throws for a Node option that would be ignored, or that could not be restricted to its origin. */
export function checkNodeOptions(options: RequestOptions, findProxy: () => unknown): void {
  for (const name of UNSUPPORTED_CREDENTIALS)
    if (Reflect.get(options, name) != null)
      throw invalidOption(
        name,
        'is not supported as a request option; set it on an agent or dispatcher',
        options,
      )
  if (options.blockList && findProxy())
    throw invalidOption(
      'blockList',
      'cannot be enforced through a proxy, which resolves the address',
      options,
    )
}
