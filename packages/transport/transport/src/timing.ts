import type { ConnectionTiming } from '@hoplet/message'

interface ConnectingSocket {
  once(event: string, listener: () => void): unknown
}

/** Records the DNS, TCP and TLS durations of a new socket in `timing`. */
export function recordConnectionTiming(socket: ConnectingSocket, timing: ConnectionTiming): void {
  let startTime = performance.now()
  timing.isReused = false
  for (const [event, phase] of [
    ['lookup', 'dns'],
    ['connect', 'connect'],
    ['secureConnect', 'tls'],
  ] as const) {
    socket.once(event, () => {
      const now = performance.now()
      timing[phase] = now - startTime
      startTime = now
    })
  }
}
