import { createLimitedJar } from './limited-jar'

let library: typeof import('tough-cookie') | undefined

/** An empty tough-cookie jar. */
export async function createJar(): Promise<object> {
  library ??= await import('tough-cookie')
  return createLimitedJar(library)
}
