import { runAsWorker } from 'synckit'

/** The function that both `makeSync` and synckit call on a worker thread. */
export default async function echo(value) {
  return value
}

// synckit's worker has the port that it listens on in `workerData`; hoplet's does not.
if ((await import('node:worker_threads')).workerData?.workerPort) runAsWorker(echo)
