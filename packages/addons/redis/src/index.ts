import type { Redis } from 'ioredis'
import { Mutex } from 'redis-semaphore'

/** The library extends a lock in a timer, where a Redis error would be an unhandled rejection. */
class TolerantMutex extends Mutex {
  protected override _refresh(): Promise<boolean> {
    return super._refresh().catch(() => true)
  }
}

/**
 * An `oauth2.store` on an ioredis client. All its keys contain `prefix`.
 *
 * A dead process holds the lock for 5 seconds. If the server had already rotated its refresh token,
 * the user must log in again.
 *
 * @example
 * create({ oauth2: { tokenUrl, clientId, refreshToken, store: redisStore(new Redis()) } })
 */
export const redisStore = (redis: Redis, prefix = 'hoplet:oauth2:') => ({
  get: (key: string) => redis.get(prefix + key),
  set: (key: string, value: string, ttlMs: number) => redis.set(prefix + key, value, 'PX', ttlMs),
  async lock(key: string, signal: AbortSignal) {
    const mutex = new TolerantMutex(redis, prefix + key, {
      // The holder extends the lock, so this is how long a dead process blocks the others.
      lockTimeout: 5000,
      refreshInterval: 1000,
      retryInterval: 25,
      acquireTimeout: Infinity,
      // The default throws an uncaught error, and a token request that was sent cannot be undone.
      onLockLost() {},
    })
    await mutex.acquire(signal)
    return () => mutex.release()
  },
})
