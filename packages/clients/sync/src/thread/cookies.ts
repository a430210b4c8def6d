// Not `createRequire` by name, which the banner of many an ESM bundle declares too.
import { Module } from 'node:module'
import { createLimitedJar, rejectCookieFields, storeCookieSync } from '@hoplet/cookie/internal'
import { invalidOption } from '@hoplet/message'
import { runJob } from './bridge'
import type { Job, Reply } from './protocol'

type Jar = import('tough-cookie').CookieJar

/** The caller's jar. For a plain object it is created as `.store`, as in the asynchronous clients. */
export function getOrCreateJar(cookie: unknown): Jar {
  if (typeof cookie !== 'object')
    throw invalidOption('cookie', 'must be a jar, or an object to store one in')
  const container = cookie as Partial<Jar> | { store?: Jar }
  if (!('serializeSync' in container) && !container.store) {
    rejectCookieFields(container)
    const library = Module.createRequire(import.meta.url)('tough-cookie')
    Object.assign(container, { store: createLimitedJar(library) })
  }
  const jar = ('serializeSync' in container ? container : container.store) as Jar
  if (jar.store?.synchronous) return jar
  throw invalidOption(
    'cookie',
    'has an asynchronous store, which a synchronous call cannot wait for',
  )
}

/** Runs a request's `job`, and each call that the worker makes on `jar` until the request has ended. */
export function runJobWithJar(job: Job, jar: Jar): Reply {
  let reply = runJob(job)
  while (reply.jarCall) {
    const { url, setCookie } = reply.jarCall
    let cookies: string | undefined
    try {
      if (setCookie === undefined) cookies = jar.getCookieStringSync(url)
      else storeCookieSync(jar, setCookie, url)
    } catch (error) {
      runJob({ kind: 'resume', hasFailed: true })
      throw error
    }
    reply = runJob({ kind: 'resume', cookies })
  }
  return reply
}
