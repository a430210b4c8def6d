// Runs the response steps that see each hop.

import { compose } from '@hoplet/compose'
import type { ResponseContext } from '@hoplet/message'
import type { CallHandler, ComposeSteps, Step } from '@hoplet/pipeline'
import { type CallOptions, getState, setState } from '@hoplet/step/internal'
import type { Factory } from './tables'

function closeAndThrow({ res }: ResponseContext, error: unknown): never {
  res.destroy?.()
  throw error
}

/** Runs `steps` on `response`. If one fails, nothing else would close the response. */
export const readResponse = (steps: Step[], response: ResponseContext): Promise<ResponseContext> =>
  (compose as ComposeSteps)(...steps)(response).catch((error) => closeAndThrow(response, error))

/** A redirect step as a wrapper around the hops. Each further hop ends in that step again. */
export const followRedirects = (factory: Factory) =>
  function runHop(input: CallOptions, next: CallHandler): Promise<unknown> {
    return next(input).then((response) => {
      const runNextHop = (hopInput: CallOptions) => {
        const { call, hop = 0 } = getState(input)
        const attempt = getState(response.options).attempt ?? call?.attempts
        const hopOptions = { ...hopInput }
        setState(hopOptions, { call, attempt, hop: hop + 1 })
        return runHop(hopOptions, next)
      }
      const follow = () => factory(input, runNextHop)(response as never)
      if (response.res.statusCode >= 300 || !factory.middlewareName)
        return readResponse([follow], response)
      // Here the step is expected to be synchronous, which saves the promises of `readResponse`.
      try {
        return follow()
      } catch (error) {
        return closeAndThrow(response, error)
      }
    })
  }
