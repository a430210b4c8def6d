// The build for browsers, which manage cookies themselves and should not download tough-cookie.
import { invalidOption } from '@hoplet/message'

/** Rejects: this build has no tough-cookie. */
export async function createJar(): Promise<object> {
  const fix = 'pass one, or bundle with the export condition `worker`'
  throw invalidOption('cookie', `cannot create a jar in the browser build; ${fix}`)
}
