import { invalidOption } from '@hoplet/message'
import { findNearestName } from './nearest-name'

/** A test for a setting's value, and the phrase for it that follows "must be". */
export type SettingRule = readonly [accepts: (value: unknown) => boolean, expected: string]

/** A rule for every setting of `Settings`. */
export type SettingRules<Settings> = Record<keyof Settings, SettingRule>

export const AMOUNT: SettingRule = [
  (value) => typeof value === 'number' && value >= 0,
  'a number from 0 up',
]
export const BOOLEAN: SettingRule = [(value) => typeof value === 'boolean', 'true or false']
export const FUNCTION: SettingRule = [(value) => typeof value === 'function', 'a function']
export const STRING: SettingRule = [(value) => typeof value === 'string', 'a string']
export const STRINGS: SettingRule = [
  (value) => Array.isArray(value) && value.every(STRING[0]),
  'an array of strings',
]
export const INTEGERS: SettingRule = [
  (value) => Array.isArray(value) && value.every(Number.isInteger),
  'an array of integers',
]

export const COUNT: SettingRule = [
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
  'a whole number from 1 up',
]
export const OBJECT: SettingRule = [(value) => typeof value === 'object', 'an object']
export const SIGNAL: SettingRule = [
  (value) => typeof (value as AbortSignal).addEventListener === 'function',
  'an AbortSignal',
]
/** For a setting that its consumer validates. */
export const ANY: SettingRule = [() => true, 'any value']
/**
 * A value with a custom string form, such as a number, URL or Buffer. A promise or a plain object
 * has none.
 */
export const TEXT: SettingRule = [
  (value) => {
    if (typeof value !== 'object') return typeof value !== 'function' && typeof value !== 'symbol'
    try {
      return !String(value).startsWith('[object ')
    } catch {
      return false
    }
  },
  'text',
]

/** The rule that accepts what `first` or `second` accepts. */
export const allowEither = (first: SettingRule, second: SettingRule): SettingRule => [
  (value) => first[0](value) || second[0](value),
  `${first[1]}, or ${second[1]}`,
]

/** The rule that accepts only `choices`. */
export const allowOneOf = (...choices: string[]): SettingRule => [
  (value) => choices.includes(value as string),
  `one of ${choices.join(', ')}`,
]

/** Formats `value` for an error message. For an object, only its type tag is shown. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40))
  if (Array.isArray(value)) return `[${value.slice(0, 5).map(describeValue).join(', ')}]`
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value)
}

/**
 * Throws `ERR_INVALID_OPTION` unless `settings` is an object whose every setting has a rule and passes it.
 * A setting that is `null` or `undefined` is absent. With `isSecret`, a message gives a value's type only.
 * A string in `rules` marks another library's name, and is the name to use instead.
 *
 * @example
 * checkSettings('quota', settings, { limit: AMOUNT, onExceeded: FUNCTION, max: 'limit' })
 */
export function checkSettings(
  option: string,
  settings: unknown,
  rules: Record<string, SettingRule | string>,
  isSecret?: boolean,
): void {
  const listNames = () => Object.keys(rules).filter((name) => typeof rules[name] !== 'string')
  const formatShape = () => `{ ${listNames().join(', ')} }`
  const reject = (name: string, expected: string, value: unknown) =>
    invalidOption(
      name,
      `must be ${expected}, not ${isSecret ? `this ${typeof value}` : describeValue(value)}`,
    )
  if (Object.prototype.toString.call(settings) !== '[object Object]')
    throw reject(option, formatShape(), settings)
  for (const name in settings as object) {
    const value = (settings as Record<string, unknown>)[name]
    if (value == null) continue
    const rule = Object.hasOwn(rules, name) ? rules[name] : findNearestName(name, listNames())
    if (typeof rule !== 'object') {
      const advice = rule ? `use \`${rule}\`` : `\`${option}\` takes ${formatShape()}`
      throw invalidOption(`${option}.${name}`, `is unknown; ${advice}`)
    }
    if (!rule[0](value)) throw reject(`${option}.${name}`, rule[1], value)
  }
}
