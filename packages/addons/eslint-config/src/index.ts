import type { ESLint, Linter, Rule } from 'eslint'
import unicorn from 'eslint-plugin-unicorn'
import globals from 'globals'
import { createShadowsRule, MODULE_VARIABLES } from './shadows'

/** The options of unicorn's isolated-functions rule. Each extends this config's defaults. */
export interface EslintSettings {
  /** Additional names of functions whose arguments run in isolation. */
  functions?: string[] | undefined
  /** Additional AST selectors of isolated functions. */
  selectors?: string[] | undefined
  /** Additional comments that mark an isolated function, besides `@isolated`. */
  comments?: string[] | undefined
  /** Globals that such a function may use, or with `'off'` may not. Node's own are allowed. */
  overrideGlobals?: Linter.Globals | undefined
}

const METHOD_CALL_SELECTOR = 'CallExpression[callee.property.name="makeSync"] > :function'

/** Shared by all configs, since ESLint rejects two different plugins with the same name. */
let plugin: ESLint.Plugin | undefined

const mergeUnique = (defaults: string[], extras: string[] = []) => [
  ...new Set([...defaults, ...extras]),
]

/**
 * A flat ESLint config that reports outer variables in a function that is passed to `makeSync`, or
 * that follows an `@isolated` comment.
 *
 * @example
 * export default [eslintConfig({ functions: ['runInBrowser'] })]
 */
export function eslintConfig(options: EslintSettings = {}): Linter.Config {
  const isolated = unicorn.rules?.['isolated-functions'] as Rule.RuleModule
  const entry: Linter.RuleEntry = [
    'error',
    {
      // All but the first are unicorn's own defaults, which options would replace.
      functions: mergeUnique(['makeSync', 'makeSynchronous', 'workerize'], options.functions),
      selectors: mergeUnique([METHOD_CALL_SELECTOR], options.selectors),
      comments: mergeUnique(['@isolated'], options.comments),
      overrideGlobals: {
        ...globals.nodeBuiltin,
        ...Object.fromEntries(MODULE_VARIABLES.map((name) => [name, 'readonly'])),
        ...options.overrideGlobals,
      },
    },
  ]
  plugin ??= { rules: { 'isolated-shadows': createShadowsRule(isolated) } }
  return {
    name: 'hoplet/isolated-functions',
    plugins: { unicorn, hoplet: plugin },
    rules: { 'unicorn/isolated-functions': entry, 'hoplet/isolated-shadows': entry },
  }
}
