import { invalidOption, type RequestContext } from '@hoplet/message'
import { defineStep, rejectUnknown } from './entry'
import { combineSignals } from './server'

type Fields = { user?: string; pass?: string; bearer?: string | ((signal: AbortSignal) => unknown) }

/** Sets the Authorization header, from `'user:pass'`, `{ user, pass }` or `{ bearer }`. */
export const auth = defineStep(
  { place: 'credentials', isCredential: true, setsAuthorization: true },
  (input: string | Fields) =>
    async ({ options }: RequestContext) => {
      const { user, pass, bearer, ...rest } = input as Fields
      if (typeof input !== 'string') rejectUnknown(rest)
      const token =
        typeof bearer === 'function' ? await bearer(combineSignals(options.signal)) : bearer
      const login = typeof input === 'string' ? input : user != null && `${user}:${pass ?? ''}`
      if (
        !token === !login ||
        [user, pass, token].some((value) => typeof (value ?? '') !== 'string')
      )
        throw invalidOption('auth', 'is not valid')
      options.headers.authorization = token
        ? `Bearer ${token}`
        : `Basic ${new TextEncoder().encode(login as string).toBase64()}`
    },
)
