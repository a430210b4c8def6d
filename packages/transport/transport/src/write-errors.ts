type Write = (this: object, ...args: unknown[]) => void

/** How long a write error is delayed, so that a response in the kernel's buffer is read first. */
const WRITE_ERROR_DELAY_MS = 50
const patchedSockets = /* @__PURE__ */ new WeakSet<object>()

/**
 * A server that rejects an upload responds and closes the connection. Node destroys a socket at the first
 * write error without reading pending data, so the error is delayed until the response is read.
 */
export function delayWriteErrors(socket: object): void {
  if (patchedSockets.has(socket)) return
  patchedSockets.add(socket)
  const methods = socket as Record<string, Write | undefined>
  for (const name of ['_write', '_writev']) {
    const write = methods[name]
    if (!write) continue
    methods[name] = function (...args) {
      const done = args.pop() as (error?: Error) => void
      write.call(this, ...args, (error?: Error) => {
        if (!error) return done()
        setTimeout(done, WRITE_ERROR_DELAY_MS, error)
      })
    }
  }
}
