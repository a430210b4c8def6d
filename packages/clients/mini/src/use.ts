// `api.use`: the changes of a middleware are merged as the caller's own options are.

import type { Middleware } from '@hoplet/compose'
import { invalidOption } from '@hoplet/message'
import { mayBeSecretName } from '@hoplet/rules/internal'
import { getState } from '@hoplet/step/internal'
import type { Call, Entry } from './entry'
import { mergeOptions } from './merge'
import { mergeHeaders, omitNull, toObject } from './pairs'
import { waitForTask } from './wait'

type Context = { options: Call }

/** Runs `middleware` on `input`, which is a call's options, or inside an attempt a request's context. */
export const adaptMiddleware =
  (entries: Entry[], middleware: Middleware<Context, unknown>) =>
  (input: Call, next: (input: unknown) => Promise<unknown>) => {
    const base = (input.options ?? input) as Call

    /** The fields of `after` that are not as in `before`, or are in `callerOptions`. A deleted one is undefined. */
    function findChanges(before: Call, after: Call, callerOptions: Call): Call {
      const changes: Call = {}
      for (const name in { ...before, ...after }) {
        // A middleware is one of its instance's defaults, so its secrets are not for another origin.
        if (
          after[name] === before[name]
            ? name in callerOptions
            : !(base.isCrossOrigin && mayBeSecretName(name))
        )
          changes[name] = after[name]
      }
      return changes
    }

    return waitForTask(base as never, () =>
      middleware(
        {
          ...((input.options as Call) && input),
          options: { ...base, headers: omitNull(base.headers), qs: toObject(base.qs) },
        },
        ({ options, ...fields }) => {
          // The credentials for a new `baseUrl` would be sent to the origin of `url`.
          if (options.baseUrl !== base.baseUrl && /^https?:/i.test(`${options.url}`.trim()))
            throw invalidOption('baseUrl', 'is not valid')
          // At another origin the merge drops the headers, query and body of `base`. The caller's own must be sent.
          const callerOptions =
            (options.url !== base.url && getState(base).call?.callerOptions) || {}
          const merged = mergeOptions(entries, base, {
            ...findChanges(base, options, callerOptions),
            headers: findChanges(
              omitNull(base.headers),
              mergeHeaders(options.headers),
              mergeHeaders(callerOptions.headers),
            ),
            qs: findChanges(toObject(base.qs), toObject(options.qs), toObject(callerOptions.qs)),
          })
          return next(input.options ? { ...fields, options: merged } : merged)
        },
      ),
    )
  }
