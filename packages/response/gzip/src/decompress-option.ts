import { type HttpResponse, invalidOption, type ResponseContext } from '@hoplet/message'
import { AMOUNT, checkSettings, isCompressed, mayHaveBody } from '@hoplet/rules'

/** The properties by which a step reads the option `decompress`. */
export const DECOMPRESS = {
  reads: ['decompress'],
  isAlwaysOn: true,
} as const

/** Returns `context`, or throws if fetch has already decoded a compressed body. */
export function checkNotDecoded<Context extends ResponseContext>(context: Context): Context {
  const { options, res } = context
  if (
    !res.isDecoded ||
    !mayHaveBody(context) ||
    !isCompressed({ headers: res.headers } as HttpResponse)
  )
    return context
  res.destroy?.()
  throw invalidOption('decompress', 'cannot be false on fetch, which has decoded the body', options)
}

/** Throws `ERR_INVALID_OPTION` unless `option` is absent, a boolean or `{ maxBytes }`. */
export function checkDecompressOption(option: unknown): void {
  if (option != null && typeof option !== 'boolean')
    checkSettings('decompress', option, { maxBytes: AMOUNT })
}
