import { invalidOption, type RequestOptions } from '@hoplet/message'
import { encodePairs } from '@hoplet/pairs'
import { isSecretName } from '@hoplet/rules'
import { comesAfter, requestStep, type UnsentStep } from '@hoplet/step'

/** The values for the `{name}` placeholders in a URL's path. Each is a string or a number. */
export type PathParams = object

/** The URL parser has already escaped the braces, unless they come from the option `path`. */
const PLACEHOLDER = /(?:\{|%7B)([^/{}]*?)(?:\}|%7D)/g

function decodeName(escaped: string): string {
  try {
    return decodeURIComponent(escaped)
  } catch {
    return escaped
  }
}

function encodeSegment(name: string, values: PathParams, options: RequestOptions): string {
  const value: unknown = Object.hasOwn(values, name) ? Reflect.get(values, name) : undefined
  const createError = (problem: string) =>
    invalidOption('pathParams', `${problem} for {${name}}`, options)
  if (value == null) throw createError('has no value')
  if (typeof value !== 'string' && typeof value !== 'bigint' && !Number.isFinite(value))
    throw createError('needs text or a number')
  // Escaping does not help: servers and URL parsers also treat %2E as a dot.
  if (/^\.{0,2}$/.test(`${value}`)) throw createError(`cannot make a segment of "${value}"`)
  return encodePairs({ v: value }, {}, 'pathParams').slice('v='.length)
}

/**
 * Substitutes a value for each `{name}` in the path. A value is always exactly one segment:
 * an empty one, `.`, `..` or a missing one is an error. Logs and spans get the template.
 * The value of a secret name such as `token` is masked in errors, logs and spans.
 *
 * @example
 * compose(defaults(), url('https://example.com/users/{id}'), pathParams({ id }), send())
 */
export const pathParams = /* @__PURE__ */ requestStep(
  'pathParams',
  { place: 'query' },
  (values: PathParams | null | undefined): UnsentStep =>
    (context) => {
      const { options } = context
      if (values == null) return context
      if (typeof values !== 'object')
        throw invalidOption('pathParams', 'must be an object', options)
      const [path = ''] = options.path.split('?', 1)
      const expandedPath = path.replace(PLACEHOLDER, (_, escapedName: string) => {
        const name = decodeName(escapedName)
        const segment = encodeSegment(name, values, options)
        if (isSecretName(name)) options.pathSecrets = [...(options.pathSecrets ?? []), segment]
        return segment
      })
      if (expandedPath !== path)
        options.template = path.replace(PLACEHOLDER, (_, name: string) => `{${decodeName(name)}}`)
      options.path = expandedPath + options.path.slice(path.length)
      return comesAfter(context, 'pathParams', (place) => place === 'target')
    },
)
