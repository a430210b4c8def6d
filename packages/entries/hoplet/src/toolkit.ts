import { assemble } from '@hoplet/assemble'
import { auth } from '@hoplet/auth'
import { body } from '@hoplet/body'
import { breaker } from '@hoplet/breaker'
import { buffer } from '@hoplet/buffer'
import { cache } from '@hoplet/cache'
import type { Toolkit } from '@hoplet/client'
import { compress } from '@hoplet/compress'
import { cookie } from '@hoplet/cookie'
import { deadline } from '@hoplet/deadline'
import { digest } from '@hoplet/digest'
import { form } from '@hoplet/form'
import { guard } from '@hoplet/guard'
import { gzip, gzipStream } from '@hoplet/gzip'
import { idempotencyKey } from '@hoplet/idempotency'
import { integrity, integrityBytes } from '@hoplet/integrity'
import { json } from '@hoplet/json'
import { length } from '@hoplet/length'
import { limit } from '@hoplet/limit'
import { logs } from '@hoplet/logs'
import type { Transport } from '@hoplet/message'
import { multipart } from '@hoplet/multipart'
import { oauth } from '@hoplet/oauth'
import { oauth2 } from '@hoplet/oauth2'
import { parse, pick } from '@hoplet/parse'
import { pathParams } from '@hoplet/path-params'
import { progress } from '@hoplet/progress'
import { proxy } from '@hoplet/proxy'
import { qs } from '@hoplet/qs'
import { redirect } from '@hoplet/redirect'
import { resume } from '@hoplet/resume'
import { reauth, retry } from '@hoplet/retry'
import { status } from '@hoplet/status'
import { string } from '@hoplet/string'
import { slashes, url } from '@hoplet/url'
import { validate } from '@hoplet/validate'

/** The middleware that hoplet adds to that of @hoplet/client. Register a new middleware here. */
const extras = {
  Request: { pathParams, cookie, idempotencyKey, oauth },
  Response: { cookie, integrityBytes, integrity },
  Wrapper: { cache, logs, progress, guard, resume, oauth2, digest, breaker },
}

type ExtraTables = typeof extras

/** The steps and wrappers that hoplet adds to those of @hoplet/client. */
export interface Extras extends ExtraTables {}

/** Assembles the toolkit of an entry on its transport. */
export function createToolkit<Res>(send: () => Transport<Res>): Toolkit<Res, Extras> {
  return assemble({
    Request: {
      url,
      slashes,
      qs,
      proxy,
      json,
      form,
      multipart,
      body,
      compress,
      auth,
      length,
      send,
      ...extras.Request,
    },
    Response: {
      redirect,
      buffer,
      gzip,
      gzipStream,
      string,
      parse,
      status,
      pick,
      validate,
      ...extras.Response,
    },
    // `limit` is innermost, so that it counts each request that another wrapper makes.
    Wrapper: { deadline, reauth, retry, ...extras.Wrapper, limit },
  }) as unknown as Toolkit<Res, Extras>
}
