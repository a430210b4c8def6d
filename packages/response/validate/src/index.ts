import {
  type Awaitable,
  abortable,
  andThen,
  HopletError,
  invalidOption,
  isJsonType,
  mediaTypeOf,
  type ResponseContext,
  type ValidationIssue,
  type With,
  withFields,
} from '@hoplet/message'
import type { SchemaIssue, Validator, Verdict } from '@hoplet/rules'
import { type After, responseStep } from '@hoplet/step'

export type { Validator }

const EXPECTED_VALIDATOR = 'must be a Standard Schema, or a function that returns true or false'
const MAX_ISSUES_IN_MESSAGE = 5
const MAX_ISSUE_LENGTH = 200

function runValidator<Body>(
  validator: Validator<Body>,
  context: ResponseContext & { body: unknown },
) {
  const { body, options } = context
  if ('~standard' in Object(validator)) {
    return (validator as Exclude<Validator<Body>, (value: never) => unknown>)['~standard'].validate(
      body,
    )
  }
  const isValid: unknown = (validator as (value: unknown) => unknown)(body)
  // Requires a boolean, because the promise of an async function would be truthy.
  if (typeof isValid !== 'boolean') {
    if (isValid instanceof Promise) isValid.catch(() => {})
    throw invalidOption('validate', EXPECTED_VALIDATOR, options)
  }
  return (
    isValid ? { value: body } : { issues: [{ message: 'the type guard rejected it' }] }
  ) as Verdict<Body>
}

function createValidationError(schemaIssues: readonly SchemaIssue[], context: ResponseContext) {
  const issues: ValidationIssue[] = schemaIssues.map(({ message, path = [] }) => ({
    message,
    path: path.map((segment) => (typeof segment === 'object' ? segment.key : segment)),
  }))
  const lines = issues
    .slice(0, MAX_ISSUES_IN_MESSAGE)
    .map(({ message, path }) =>
      `${['body', ...path].map(String).join('.')}: ${message}`.slice(0, MAX_ISSUE_LENGTH),
    )
  if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`)
  return new HopletError('ERR_VALIDATION', `The body is not valid. ${lines.join('; ')}`, {
    ...context,
    issues,
  })
}

/** Whether `string` was the last step to change a body that is JSON. */
const isUnparsedJson = ({ res, body, raw }: ResponseContext & { body: unknown; raw?: unknown }) =>
  typeof body === 'string' &&
  ArrayBuffer.isView(raw) &&
  isJsonType(mediaTypeOf(res?.headers['content-type']))

/** The step that `validate` returns. */
export type ValidateStep<Body> = <Context extends After<'parse()'>>(
  ctx: Context,
) => Awaitable<With<Context, { body: Body }>>

/**
 * Checks `body`, which takes the validator's type, and a schema's output. A body that fails is an
 * `ERR_VALIDATION` that lists the `issues`.
 *
 * @example
 * compose(defaults(), url(address), send(), buffer(), string(), parse(), validate(z.object({ id: z.number() })))
 */
export const validate = /* @__PURE__ */ responseStep(
  'validate',
  { place: 'validate' },
  <Body>(validator: Validator<Body>): ValidateStep<Body> => {
    if (typeof validator !== 'function' && !('~standard' in Object(validator)))
      throw invalidOption('validate', EXPECTED_VALIDATOR)
    return (context) => {
      const createOrderError = () =>
        invalidOption('validate', 'needs parse() before it', context.options)
      if (!('body' in context)) throw createOrderError()
      let pendingResult = runValidator(validator, context)
      if (pendingResult instanceof Promise)
        pendingResult = abortable(pendingResult, context.options.signal, context.options)
      return andThen(pendingResult, (result) => {
        if (!result.issues) return withFields(context, { body: result.value })
        throw isUnparsedJson(context)
          ? createOrderError()
          : createValidationError(result.issues, context)
      })
    }
  },
)
