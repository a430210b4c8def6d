// The worker's side of a cookie jar, which stays on the caller's thread. Each call of the jar is
// sent as a reply, and its result returns as a `resume` job.

import type { CookieJarLike } from '@hoplet/cookie'
import type { JarCall, Reply, ResumeJob } from './protocol'

/** The requests that wait for a `resume` job. It is a stack, since a jar's store may make synchronous calls too. */
const suspendedRequests: ((job: ResumeJob) => Promise<Reply>)[] = []

/** Runs `request`, and resolves its first call of the jar, or else its reply. */
export function runWithRemoteJar(request: (jar: CookieJarLike) => Promise<Reply>): Promise<Reply> {
  const pendingCalls: (PromiseWithResolvers<string | undefined> & { jarCall: JarCall })[] = []
  let onCall: ((value?: undefined) => void) | undefined

  function callJar(jarCall: JarCall) {
    const call = { ...Promise.withResolvers<string | undefined>(), jarCall }
    pendingCalls.push(call)
    onCall?.()
    return call.promise
  }

  async function getNextReply(): Promise<Reply> {
    const call = pendingCalls.shift()
    if (!call) {
      const called = new Promise<undefined>((resolve) => {
        onCall = resolve
      })
      return (await Promise.race([finalReply, called])) ?? getNextReply()
    }
    suspendedRequests.push(({ cookies, hasFailed }) => {
      if (hasFailed) call.reject(new Error('The cookie jar has thrown an error'))
      else call.resolve(cookies)
      return hasFailed ? Promise.resolve({ value: null }) : getNextReply()
    })
    return { value: null, jarCall: call.jarCall }
  }

  const finalReply = request({
    getCookieString: (url) => callJar({ url }),
    setCookie: (setCookie, url) => callJar({ url, setCookie }),
  })
  return getNextReply()
}

/** Gives the result of a jar call to its request, and resolves that request's next reply. */
export function resumeRequest(job: ResumeJob): Promise<Reply> {
  const resume = suspendedRequests.pop()
  // This worker has replaced the one that ran the request. The caller reports its exit as ERR_WORKER.
  if (!resume) throw new Error('it exited while the cookie jar was running')
  return resume(job)
}
