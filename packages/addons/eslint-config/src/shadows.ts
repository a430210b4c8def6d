import type { Linter, Rule, Scope } from 'eslint'

type Node = Rule.Node

/**
 * The worker defines these variables itself, regardless of the declarations in the function's file.
 */
export const MODULE_VARIABLES = ['require', '__dirname', '__filename']
/** Node's modules whose named exports are the same as the globals of those names. */
const GLOBAL_EXPORT_MODULES = /^(node:)?(buffer|url|util|timers|perf_hooks)$/

function findDeclaration(scope: Scope.Scope | null, name: string): Scope.Definition | undefined {
  return scope ? (scope.set.get(name)?.defs[0] ?? findDeclaration(scope.upper, name)) : undefined
}

function isSameAsGlobal(name: string, declaration: Scope.Definition): boolean {
  if (declaration.type !== 'ImportBinding') return MODULE_VARIABLES.includes(name)
  const from = String(declaration.parent.source.value)
  if (name === 'process') return /^(node:)?process$/.test(from)
  const { imported } = declaration.node as { imported?: { name?: string } }
  return GLOBAL_EXPORT_MODULES.test(from) && imported?.name === name
}

/**
 * Whether an outer `reference` is safe in the worker: the function's own name, or an operand of
 * `typeof`.
 */
function isHarmless(reference: Scope.Reference, isolated: Node, scope: Scope.Scope): boolean {
  const { name, parent } = reference.identifier as Node & { name: string }
  const declaration = findDeclaration(scope, name)
  if (declaration) return declaration.type === 'FunctionName' && declaration.node === isolated
  return parent?.type === 'UnaryExpression' && parent.operator === 'typeof' && name !== 'arguments'
}

/** Whether `new.target` in `child` is that of `parent`. */
const bindsNewTarget = (parent: Node, child: Node) =>
  /^(Function(Declaration|Expression)|StaticBlock)$/.test(parent.type) ||
  (parent.type === 'PropertyDefinition' && parent.value === child)

const declaresPrivate = (parent: Node, name: string) =>
  parent.type === 'ClassBody' &&
  parent.body.some(
    (member) =>
      'key' in member && member.key.type === 'PrivateIdentifier' && member.key.name === name,
  )

/**
 * Makes unicorn's rule agree with the worker. It hides from that rule the outer names that the worker
 * also defines, and reports what that rule ignores: `import.meta`, `new.target` and private names.
 */
export const createShadowsRule = (unicornRule: Rule.RuleModule): Rule.RuleModule => ({
  meta: {
    ...unicornRule.meta,
    messages: { outer: '{{what}} is not available where this isolated function runs.' },
  },
  create(context) {
    const [{ overrideGlobals }] = context.options as [{ overrideGlobals: Linter.Globals }]
    const isolated = new Set<Node>()

    /** Whether `reference` resolves to a declaration that equals an allowed global of the worker. */
    function matchesWorkerGlobal({ identifier: { name } }: Scope.Reference, scope: Scope.Scope) {
      const declaration = findDeclaration(scope, name)
      const isAllowed = Object.hasOwn(overrideGlobals, name) && overrideGlobals[name] !== 'off'
      return isAllowed && declaration && isSameAsGlobal(name, declaration)
    }

    function markIsolated(node: Node) {
      isolated.add(node)
      const scope = context.sourceCode.getScope(node)
      // unicorn's rule reads this list on function exit, and has no option to ignore a name.
      scope.through = scope.through.filter(
        (reference) =>
          !isHarmless(reference, node, scope) && !matchesWorkerGlobal(reference, scope),
      )
      return { through: [] }
    }

    /** Reports `node` if an isolated function lies between it and the node that binds it. */
    function checkOwner(node: Node, subject: string, isOwner = bindsNewTarget) {
      for (let child = node; child.parent && !isOwner(child.parent, child); child = child.parent)
        if (isolated.has(child.parent))
          return context.report({ node, messageId: 'outer', data: { what: subject } })
    }

    // unicorn's rule calls `getScope` only for the functions that it considers isolated.
    const sourceCode = Object.create(context.sourceCode, { getScope: { value: markIsolated } })
    // Its problems are dropped here, since `unicorn/isolated-functions` reports them.
    const listeners = unicornRule.create(
      Object.create(context, { sourceCode: { value: sourceCode }, report: { value() {} } }),
    )
    return {
      ...Object.fromEntries(
        Object.entries(listeners).map(([selector, listener]) => [
          selector.replace(/:exit$/, ''),
          listener,
        ]),
      ),
      'MetaProperty[meta.name="new"]': (node: Node) => checkOwner(node, 'The outer `new.target`'),
      'MetaProperty[meta.name="import"]': (node: Node) =>
        checkOwner(node, '`import.meta`', () => false),
      PrivateIdentifier: (node: Node & { name: string }) =>
        checkOwner(node, `The outer #${node.name}`, (parent) => declaresPrivate(parent, node.name)),
    }
  },
})
