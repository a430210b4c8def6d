import type { RequestContext, ResponseContext } from '@hoplet/message'
import { getHeader } from '@hoplet/message'
import { responseWith } from '@hoplet/wrapper'
import { Download, type ResumeSettings } from './download'
import { getRangeSpan, toFullResponseHead } from './ranges'
import { Route, recordHop } from './route'

/** Sends a GET, and replaces a resumable response's body by one that continues after a broken connection. */
export async function sendResumable(
  next: (context: RequestContext) => Promise<ResponseContext>,
  context: RequestContext,
  settings: ResumeSettings,
): Promise<ResponseContext> {
  const { options } = context
  const hops = recordHop({ context, next })
  const response = await next(context)
  const { res } = response
  // A caller that requested no range treats the response as the whole resource.
  const isUnrequestedRange = res.statusCode === 206 && !getHeader(options.headers, 'range')
  if (!isUnrequestedRange && (res.complete || !getRangeSpan(res))) return response
  try {
    const head = isUnrequestedRange ? toFullResponseHead(res) : res
    const download = new Download(head, res, new Route(hops), options, settings)
    return { ...response, res: responseWith(head, download) }
  } catch (error) {
    res.destroy?.()
    throw error
  }
}
