// Start here. This file lists the steps, and `run.ts` binds them to the pipeline.

import { auth } from './auth'
import { body, form, json } from './bodies'
import { deadline } from './deadline'
import { buffer, parse, string } from './reading'
import { retry } from './retry'
import { send } from './send'
import { status } from './status'
import { pathParams, qs, url } from './target'
import { createToolkit } from './toolkit'
import type { MiniToolkit } from './types'

export { HopletError } from '@hoplet/message'
export type * from './types'

export const {
  /** Makes a request and resolves its parsed body. */
  client,
  /** Makes an instance: a client with default options, and shorthands such as `post` and `json`. */
  create,
  /** Makes a new toolkit, with steps replaced or added. This one is unchanged. */
  extend,
} = createToolkit({
  Request: { url, pathParams, qs, json, form, body, auth, send },
  Response: { buffer, string, parse, status },
  Wrapper: { deadline, retry },
}) as MiniToolkit
