/** Queues a microtask. Jest's fake timers would intercept `queueMicrotask` and `nextTick`. */
export const defer = (task: () => void): void => void Promise.resolve().then(task)
