import { HopletError, type HttpResponse, isContext, type ResponseContext } from '@hoplet/message'
import { getBodyEnd } from '@hoplet/payload/internal'
import type { Rules } from './format'

type Response = HttpResponse & { trailers?: object }

const isResponse = (value: unknown): value is Response =>
  Symbol.asyncIterator in Object(value) && typeof (value as Response).statusCode === 'number'

const getResponseHead = ({
  statusCode,
  statusMessage,
  headers,
  httpVersion,
  trailers,
}: Response) => ({
  statusCode,
  statusMessage,
  headers,
  httpVersion,
  trailers,
})

/** A request's options without its agent, signal and other objects. */
function pickPlainOptions(options: object): object {
  const plain: Record<string, unknown> = {}
  for (const name in options) {
    const field = options[name as never]
    const isPlain = name === 'headers' || name === 'pathSecrets' || Object(field) !== field
    if (isPlain && field !== undefined) plain[name] = field
  }
  return plain
}

/** A copy of a client's `result` with plain `options` and `res`, so that `pack` can reuse it whole. */
export const toPlainResult = <Result extends ResponseContext>(result: Result) => ({
  ...result,
  options: pickPlainOptions(result.options),
  res: getResponseHead(result.res),
})

/** Distinguishes a pipeline's context from user data of a similar shape. */
const isPipelineContext = (value: object): value is { options: object } =>
  isContext(value) &&
  !('stack' in value) &&
  ['protocol', 'method', 'path', 'headers', 'timeout'].every((name) => name in value.options) &&
  ('res' in value ? isResponse(value.res) : Object.values(value.options).some(isClassInstance))

const isClassInstance = (field: unknown) =>
  Object(field) === field && !/^(Object|Array)$/.test(Object(field).constructor?.name ?? 'Object')

/**
 * Serialization of hoplet's results and errors: `options` keeps its plain fields, and `res` its status
 * and headers.
 */
export const RESULT_RULES: Pick<Rules, 'replace' | 'getErrorField'> = {
  replace(value, key) {
    // Under any other key, a response with an unread body is a stream, and is rejected.
    if (isResponse(value))
      return key === 'res' || getBodyEnd(value) ? getResponseHead(value) : value
    return isPipelineContext(value) ? { ...value, options: pickPlainOptions(value.options) } : value
  },
  getErrorField(error, key) {
    const field = error[key]
    if (isResponse(field)) return getResponseHead(field)
    return key === 'options' && field && error instanceof HopletError
      ? pickPlainOptions(field)
      : field
  },
}
