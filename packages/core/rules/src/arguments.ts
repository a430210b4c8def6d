import { invalidOption } from '@hoplet/message'
import { requirePathParams } from './call-options'
import { describeValue } from './check-settings'
import { snapshotValues } from './snapshot'

type Fields = Record<string, unknown>

const getTag = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)

/**
 * A snapshot of a client's arguments, `(url, options?)` or `(options)`, as one object.
 * `name` is the client function's, for error messages.
 */
export function optionsFromArguments(name: string, ...args: unknown[]): Fields {
  const options = parseArguments(name, args)
  if (args.length && args[0] == null && options.url == null)
    throw invalidOption(
      'url',
      `cannot be ${args[0]}; to request \`baseUrl\` itself, omit the argument`,
    )
  return options
}

/** `optionsFromArguments`, but the URL argument may be `undefined`. */
export function parseArguments(name: string, args: unknown[]): Fields {
  // `urls.map(client)` also passes an index and the array.
  const [first, second, third] = typeof args[1] === 'number' && args[2] ? [args[0]] : args
  const isUrlFirst = first == null || typeof first === 'string' || getTag(first) === 'URL'
  const input = (isUrlFirst ? second : first) ?? {}
  const extraArgument = isUrlFirst ? third : second
  const usage = `call ${name}(url, { json, ...options }) or ${name}({ url, ...options })`
  if (extraArgument != null) throw invalidOption(name, `has too many arguments; ${usage}`)
  if (getTag(input) === 'Promise')
    throw invalidOption('options', 'cannot be a promise; await it first')
  if (getTag(input) !== 'Object' || (input as Fields).pipe)
    throw invalidOption(
      'options',
      `cannot be ${typeof input === 'string' ? 'a string' : describeValue(input)}; ${usage}`,
    )

  const options: Fields = Object.assign({}, input)
  // A class may define options as getters.
  for (
    let prototype = Object.getPrototypeOf(input);
    prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  )
    for (const key of Object.getOwnPropertyNames(prototype))
      if (key !== 'constructor') options[key] ??= (input as Fields)[key]
  if (isUrlFirst && first != null) {
    if (options.url != null && `${options.url}` !== `${first}`)
      throw invalidOption('url', `is given twice; ${usage}`)
    options.url = first
  }
  requirePathParams(options, options)
  return snapshotValues(options)
}
