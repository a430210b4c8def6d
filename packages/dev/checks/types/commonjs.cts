// Compiled by types.test.ts, and never run.
import hoplet = require('hoplet')

import * as namespace from 'hoplet'
import { type ClientOptions, client, HopletError } from 'hoplet'

const options: ClientOptions = { url: 'http://example.test' }
export const name: Promise<string> = client<string>(options).then(({ body }) => body)
export const sum: Promise<number> = hoplet((n: number) => n + 1)(1)
export const same: typeof client = hoplet.default.client
export const asError = (error: unknown): HopletError | false =>
  error instanceof HopletError && error
export const api: namespace.Instance = namespace.create({})
export const sameApi: hoplet.Instance<hoplet.ClientOptions> = api
// @ts-expect-error: a misspelt option
hoplet.client({ uri: '' })
