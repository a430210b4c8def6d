import type { breaker } from '@hoplet/breaker'
import type { cache } from '@hoplet/cache'
import type { ToolkitOptions } from '@hoplet/client'
import type { cookie } from '@hoplet/cookie'
import type { digest } from '@hoplet/digest'
import type { guard } from '@hoplet/guard'
import type { idempotencyKey } from '@hoplet/idempotency'
import type { integrity } from '@hoplet/integrity'
import type { logs } from '@hoplet/logs'
import type { oauth } from '@hoplet/oauth'
import type { oauth2 } from '@hoplet/oauth2'
import type { pathParams } from '@hoplet/path-params'
import type { progress } from '@hoplet/progress'
import type { resume } from '@hoplet/resume'

/**
 * The options of `hoplet`, used for an instance whose type is not specified. The compiler infers no
 * type argument once one is explicit, as `paths` is. A test checks that these match hoplet's.
 */
export type HopletOptions = ToolkitOptions<{
  Request: {
    pathParams: typeof pathParams
    cookie: typeof cookie
    idempotencyKey: typeof idempotencyKey
    oauth: typeof oauth
  }
  Response: { integrity: typeof integrity }
  Wrapper: {
    cache: typeof cache
    logs: typeof logs
    progress: typeof progress
    guard: typeof guard
    resume: typeof resume
    oauth2: typeof oauth2
    digest: typeof digest
    breaker: typeof breaker
  }
}>
