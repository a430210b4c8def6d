import { splitQuery } from '@hoplet/message'
import { BOOLEAN, checkSettings } from '@hoplet/rules'
import { comesAfter, requestStep, type UnsentStep } from '@hoplet/step'

/** Settings of `slashes`. */
export interface SlashesSettings {
  /** Removes slashes from the end of the path. */
  strip?: boolean | null | undefined
  /** Collapses consecutive slashes into one. */
  fold?: boolean | null | undefined
}

/**
 * Normalizes the path's slashes. The query is unchanged.
 *
 * @example
 * compose(defaults(), url('https://example.com/v1//users/'), slashes({ strip: true, fold: true }), send())
 */
export const slashes = /* @__PURE__ */ requestStep(
  'slashes',
  { place: 'query' },
  (settings: SlashesSettings): UnsentStep => {
    checkSettings('slashes', settings, { strip: BOOLEAN, fold: BOOLEAN })
    const { strip, fold } = settings
    return (context) => {
      const { options } = context
      const [path] = splitQuery(options.path)
      const folded = fold ? path.replace(/\/{2,}/g, '/') : path
      const normalized = strip ? folded.replace(/(?<!\/)\/+$/, '') : folded
      options.path = (normalized || '/') + options.path.slice(path.length)
      return comesAfter(context, 'slashes', (place) => place === 'target')
    }
  },
)
