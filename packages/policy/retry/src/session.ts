import { LRUCache } from 'lru-cache'

/** The login state for one origin. */
export interface Session {
  /** The latest login, finished or not. */
  login?: Promise<object>
  isPending?: boolean
  /**
   * The number of finished logins, by which a request detects one that finished after it was sent.
   */
  loginCount: number
  /** What the last successful login returned. */
  options?: object
  /** The credentials that the server has rejected and a login has replaced. */
  rejected?: LRUCache<string, true>
}

/** The maximum number of sessions for one login function. */
const MAX_ORIGINS = 1000

// Keyed by function, so that calls which each create a wrapper still share one login.
const sessionsByLogin = /* @__PURE__ */ new WeakMap<object, LRUCache<string, Session>>()

/** The session of `login` at `origin`, created on first use. */
export function getOrCreateSession(login: object, origin: string): Session {
  // `max` would preallocate, and an inline `login` function is a new key in every call.
  const sessions =
    sessionsByLogin.get(login) ??
    new LRUCache<string, Session>({ maxSize: MAX_ORIGINS, sizeCalculation: () => 1 })
  const session = sessions.get(origin) ?? { loginCount: 0 }
  sessionsByLogin.set(login, sessions.set(origin, session))
  return session
}

/** The maximum number of rejected credentials in one session. */
const MAX_REJECTED = 100

/** Records credentials that a kept login may override from now on. */
export function recordRejected(session: Session, credentials: string): void {
  session.rejected ??= new LRUCache({ max: MAX_REJECTED })
  session.rejected.set(credentials, true)
}

// A rejected request inside a login must not wait for that login. Node tracks the login across
// awaits; other runtimes detect only a request that it starts synchronously.
let tracker: import('node:async_hooks').AsyncLocalStorage<Session> | undefined
let startingSession: Session | undefined
let activeLoginCount = 0

/** Whether the caller is this session's login function. */
export const isInsideLogin = (session: Session): boolean =>
  Boolean(session.isPending) && (startingSession ?? tracker?.getStore()) === session

/** Starts a login, which every request that is rejected meanwhile shares. */
export function startLogin(session: Session, login: () => unknown): void {
  // In the Next.js edge runtime, every function of `process` throws.
  const hooks =
    'EdgeRuntime' in globalThis
      ? undefined
      : globalThis.process?.getBuiltinModule?.('node:async_hooks')
  tracker ??= hooks && new hooks.AsyncLocalStorage()
  const runLogin = async () => {
    activeLoginCount++
    try {
      const options = (await (tracker ? tracker.run(session, login) : login())) ?? {}
      if (typeof options !== 'object')
        throw new TypeError('it must return options, such as { auth: { bearer } }')
      session.options = options
      return session.options
    } finally {
      session.isPending = false
      session.loginCount++
      // While enabled, it slows every promise in the process. workerd throws on `disable`.
      if (!--activeLoginCount && !('WebSocketPair' in globalThis)) tracker?.disable?.()
    }
  }
  session.isPending = true
  startingSession = session
  session.login = runLogin()
  startingSession = undefined
}
