import { type ResponseContext, statusError } from '@hoplet/message'
import { isExpectedStatus } from '@hoplet/rules'
import { defineStep, rejectUnknown } from './entry'
import type { MiniOptions } from './types'

/** Throws `ERR_HTTP_STATUS` unless `isExpectedStatus`. `false` accepts every status, and a function decides. */
export const status = defineStep(
  { place: 'status', isAlwaysOn: true },
  (accept: MiniOptions['status']) => {
    rejectUnknown(accept)
    return async (context: ResponseContext) => {
      const isAccepted =
        typeof accept === 'function'
          ? await accept(context.res.statusCode)
          : accept === false || isExpectedStatus(context)
      if (!isAccepted) throw statusError(context)
    }
  },
)
