// Tracks whether a response still needs its connection, and discards unused responses.

import type { ResponseStream } from './body-end'
import type { ByteStream } from './types'

function whenClosed(res: ResponseStream, callback: () => void): void {
  if (res.destroyed || res.readableEnded || !res.once) callback()
  else res.once('close', callback)
}

/** Marks the body of `res` as fully received, although it may be unread. */
export function markReceived(res: ResponseStream): void {
  res.complete = true
  res.emit?.('received')
}

/** Calls `callback` once the response no longer needs the network. */
export function whenReceived(body: ByteStream, callback: () => void): void {
  const res: ResponseStream = body
  if (res.uploading) {
    void res.uploading.then(() =>
      whenReceived(Object.assign(res, { uploading: undefined }), callback),
    )
    return
  }
  if (res.complete) return void callback()
  let isCalled = false
  const callOnce = () => {
    if (!isCalled) callback()
    isCalled = true
  }
  res.once?.('received', callOnce)
  whenClosed(res, callOnce)
}

/** Discards a response. If it is fully received, its connection returns to the pool. */
export function discard(body: ByteStream): Promise<void> {
  const res: ResponseStream = body
  return new Promise((resolve) => {
    if (res.complete && res.resume && !res.readableEnded) {
      whenClosed(res, resolve)
      res.resume()
    } else {
      res.destroy?.()
      // A Node stream closes asynchronously. Only then does the transport release the request body,
      // which may be resent.
      if (res.closed === false) res.once?.('close', resolve)
      else resolve()
    }
  })
}
