/** A Content-Type without its parameters, in lower case. */
export const mediaTypeOf = (contentType = ''): string =>
  (/^\s*([^\s;,]*)/.exec(contentType)?.[1] ?? '').toLowerCase()

/** Whether a media type holds one JSON value. Sequences such as NDJSON do not. */
export const isJsonType = (mediaType: string): boolean =>
  /[/+.-]json(-[\d.]+|-rpc)?$|javascript$/.test(mediaType)

/** The media type of a URL-encoded form. */
export const FORM_TYPE = 'application/x-www-form-urlencoded'
