import { HopletError, invalidOption, type With, withFields } from '@hoplet/message'
import { type After, responseStep } from '@hoplet/step'

/** The step that `pick` returns. */
export type PickStep<Body> = <Context extends After<'parse()'>>(
  ctx: Context,
) => With<Context, { body: Body }>

/**
 * Replaces the parsed body with one of its properties, for APIs that wrap their responses. An array
 * of names is the path of a nested property. A missing property is an `ERR_DECODE`, unless the body
 * is empty. The whole text stays in `raw`.
 *
 * @example
 * compose(defaults(), url(address), send(), buffer(), string(), parse(), pick<User[]>('data'))
 */
export const pick = /* @__PURE__ */ responseStep(
  'pick',
  { place: 'select' },
  <Body = unknown>(name: string | readonly (string | number)[]): PickStep<Body> =>
    (context) => {
      const { raw } = context as { raw?: unknown }
      let { body } = context
      if (
        body === undefined ||
        ArrayBuffer.isView(body) ||
        (ArrayBuffer.isView(raw) && typeof body === 'string')
      )
        throw invalidOption('pick', 'needs parse() before it', context.options)
      for (const part of raw === '' ? [] : [name].flat()) {
        if (typeof body !== 'object' || !body || !Object.hasOwn(body, part))
          throw new HopletError(
            'ERR_DECODE',
            `The body has no property ${JSON.stringify(name)} to \`pick\``,
            context,
          )
        body = (body as Record<string, unknown>)[part]
      }
      return withFields(context, { body: body as Body })
    },
)
