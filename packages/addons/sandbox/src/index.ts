import { abortable, HopletError } from '@hoplet/message'
import { BOOLEAN, checkSettings, FUNCTION } from '@hoplet/rules'
import { applyChanges, type Permissions } from './apply'
import { serialize } from './boundary'
import type { LogEntry } from './protocol'
import { LIMIT_RULES, type RunLimits, resolveLimits, runJob } from './run'
import { type Context, createView, type View } from './view'

export type { LogEntry, ScriptError } from './protocol'
export { type RunLimits, type RunResult, run } from './run'

const HIDDEN_BODY_MESSAGE =
  '`context.body` is a stream, a form, a Blob or too many bytes, which a script can replace but not read'

/** Settings of `script`. */
export interface ScriptSettings extends RunLimits, Permissions {
  /** Called with each line of the script's console output, and awaited. */
  onLog?: ((entry: LogEntry) => void) | null | undefined
}

/**
 * A user's script as a step, before or after the transport. It gets a plain-data copy of the
 * context as `context`, and changes that or returns another. One that fails is an `ERR_SCRIPT`.
 *
 * A byte body is a Uint8Array that converts to UTF-8 text. A stream, a form, a Blob, or bytes over
 * a sixteenth of `maxMemoryBytes` can be replaced, but not read first. A script can replace a
 * hidden header or parameter, which a later step such as `auth` overrides. An abort stops the
 * script.
 *
 * @example
 * compose(defaults(), url(address), script('context.options.headers["x-day"] = new Date().getDay()'), send())
 */
export const script = (code: string, settings: ScriptSettings = {}) => {
  checkSettings('script', settings, {
    ...LIMIT_RULES,
    allowOriginChange: BOOLEAN,
    allowCredentials: BOOLEAN,
    onLog: FUNCTION,
  })
  const limits = resolveLimits(settings)
  return async <Input extends Context>(context: Input): Promise<Input> => {
    const { options } = context
    const view = createView(context, Boolean(settings.allowCredentials), limits.maxMemoryBytes / 16)
    const hiddenBodyMessage =
      context.body != null && !('body' in view) ? HIDDEN_BODY_MESSAGE : undefined
    const input = serialize(view, 'context')
    const { result, logs, error } = await abortable(
      runJob<View>(
        { code, input, parameter: 'context', limits, hiddenBodyMessage },
        options.signal,
      ),
      options.signal,
      options,
    )
    for (const entry of settings.onLog ? logs : [])
      await abortable(Promise.resolve(settings.onLog?.(entry)), options.signal, options)
    if (!error) return applyChanges(context, view, result as View, settings) as Input
    const location = /script\.js:\d+/.exec(error.stack ?? '')?.[0]
    const message = `The script failed${location ? ` at ${location}` : ''}: ${error.name}: ${error.message}`
    throw new HopletError('ERR_SCRIPT', message, { options, res: context.res, cause: error })
  }
}
