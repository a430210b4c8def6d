import { invalidOption, type Optional } from '@hoplet/message'
import { encodePairs } from '@hoplet/pairs'
import { allowOneOf, BOOLEAN, checkSettings, OBJECT } from '@hoplet/rules'

/** How a parameter's array or object is serialized, in OpenAPI's terms. */
export type ParameterStyle = Optional<{
  /** Default `'form'`. */
  style: 'form' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject'
  /** Writes each item as a parameter of its own. The default is true for `'form'`, and false for the delimited styles. */
  explode: boolean
}>

/** The style of all parameters, and the exceptions. */
export type QueryStyleSettings = ParameterStyle &
  Optional<{
    /**
     * The styles of individual parameters, by name. Each replaces the common `style` and `explode`.
     */
    parameters: Record<string, ParameterStyle>
  }>

/**
 * A comma in an item is escaped, unlike the delimiter. A space and a pipe are escaped in both
 * roles.
 */
const DELIMITERS = { form: ',', spaceDelimited: '%20', pipeDelimited: '%7C', deepObject: '' }

const STYLE_RULES = {
  style: /* @__PURE__ */ allowOneOf('form', 'spaceDelimited', 'pipeDelimited', 'deepObject'),
  explode: BOOLEAN,
}

const createEncodeError = (name: string, reason: string) =>
  invalidOption('stringify', `cannot write "${name}": ${reason}`)

/**
 * Whether `value` is serialized by its fields. A date, a URL or a database id has a `toJSON`
 * instead.
 */
const hasFields = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]' &&
  typeof (value as { toJSON?: unknown }).toJSON !== 'function'

/** Encodes `name=value`, or one such pair for each item of an array, as hoplet does by default. */
function encodeRepeated(name: string, value: unknown): string {
  if ([value].flat().some((item) => hasFields(item) || Array.isArray(item)))
    throw createEncodeError(name, 'OpenAPI has no style for values that are nested this deep')
  return encodePairs({ [name]: value }, {}, 'stringify')
}

function encodeDelimited(name: string, items: unknown[], delimiter: string): string {
  if (!items.length) return ''
  const prefix = encodeRepeated(name, '')
  // Wrapping each item in an array makes a nested array an error, instead of more items.
  const texts = items.map((item) => encodeRepeated(name, [item]).slice(prefix.length))
  if (texts.some((text) => text.includes(delimiter)))
    throw createEncodeError(
      name,
      `an item has the delimiter "${decodeURIComponent(delimiter)}" in it`,
    )
  return prefix + texts.join(delimiter)
}

function formatDeepName(name: string, key: string): string {
  if (/[[\]]/.test(key)) throw createEncodeError(name, 'a key has a bracket in it')
  return `${name}[${key}]`
}

/** Encodes the pairs of one parameter. An empty string means no pair. */
function encodeParameter(name: string, value: unknown, settings: ParameterStyle): string[] {
  const style = settings.style ?? 'form'
  const isExploded = style === 'deepObject' || (settings.explode ?? style === 'form')
  if (hasFields(value)) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined)
    if (!isExploded) return [encodeDelimited(name, fields.flat(), DELIMITERS[style])]
    return fields.map(([key, field]) =>
      encodeRepeated(style === 'deepObject' ? formatDeepName(name, key) : key, field),
    )
  }
  if (isExploded || !Array.isArray(value)) return [encodeRepeated(name, value)]
  const items = value.filter((item) => item !== undefined)
  return [encodeDelimited(name, items, DELIMITERS[style])]
}

/**
 * Makes a function for the option `stringify`, which writes arrays and objects in OpenAPI's styles.
 *
 * It applies to `qs` and `form`. An entry in `parameters` replaces both settings for that name.
 * Deeper nesting, an item that contains its style's delimiter, and a bracket in a `deepObject` key
 * are an `ERR_INVALID_OPTION`.
 *
 * @example
 * create({ baseUrl, stringify: queryStyle({ explode: false, parameters: { filter: { style: 'deepObject' } } }) })
 */
export function queryStyle(settings: QueryStyleSettings = {}): (query: object) => string {
  checkSettings('queryStyle', settings, { ...STYLE_RULES, parameters: OBJECT })
  const styles = new Map(Object.entries(settings.parameters ?? {}))
  for (const [name, style] of styles)
    checkSettings(`queryStyle.parameters.${name}`, style, STYLE_RULES)
  return (query) => {
    if (!hasFields(query)) throw invalidOption('stringify', 'needs an object of parameters')
    return Object.entries(query)
      .flatMap(([name, value]) => encodeParameter(name, value, styles.get(name) ?? settings))
      .filter(Boolean)
      .join('&')
  }
}
