import type { HttpResponse, ResponseContext } from '@hoplet/message'

/** Whether a response can have a body, regardless of its headers. */
export const mayHaveBody = ({ options, res: { statusCode } }: ResponseContext): boolean =>
  options.method !== 'HEAD' && statusCode !== 204 && statusCode !== 304

/** Whether a response's bytes, as they come from the transport, are compressed. */
export const isCompressed = ({
  headers,
  isDecoded,
}: Pick<HttpResponse, 'headers' | 'isDecoded'>): boolean =>
  !isDecoded && /gzip|deflate|br|zstd|compress/i.test(headers['content-encoding'] ?? '')
