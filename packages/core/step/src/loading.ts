import { abortable, getErrorMessage, HopletError, type RequestOptions } from '@hoplet/message'

/**
 * Waits for an `import()` under a request's signal. A failure, such as a failed download in a browser, is an `ERR_NOT_LOADED`.
 *
 * @example
 * library ??= await whenLoaded(import('large-library'), context.options)
 */
export const whenLoaded = <Module>(
  modulePromise: Promise<Module>,
  options?: RequestOptions,
): Promise<Module> =>
  abortable(
    modulePromise.catch((cause) => {
      const message = `A module that the request needs failed to load: ${getErrorMessage(cause)}`
      throw new HopletError('ERR_NOT_LOADED', message, { options, cause })
    }),
    options?.signal,
    options,
  )
