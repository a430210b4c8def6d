import { getBuiltinModule } from './builtin'

/**
 * Binds `run` to the current AsyncLocalStorage context, since a socket event may call it from
 * another.
 */
export function bindAsyncContext<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  const Resource = getBuiltinModule('async_hooks')?.AsyncResource
  const resource = Resource && new Resource('hoplet')
  return resource ? (...args) => resource.runInAsyncScope(run, undefined, ...args) : run
}

/**
 * A variable scoped to a callback: across its `await`s if the runtime has AsyncLocalStorage,
 * otherwise until it returns.
 */
export function createContextVariable<Value>() {
  let storage: import('node:async_hooks').AsyncLocalStorage<Value> | undefined
  let current: Value | undefined
  return {
    get: (): Value | undefined => current ?? storage?.getStore(),
    run<Result>(value: Value, callback: () => Result): Result {
      const Storage = getBuiltinModule('async_hooks')?.AsyncLocalStorage
      storage ??= Storage && new Storage()
      const outer = current
      current = value
      try {
        return storage ? storage.run(value, callback) : callback()
      } finally {
        current = outer
      }
    },
  }
}
