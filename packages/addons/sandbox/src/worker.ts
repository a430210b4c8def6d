// The entry point of the thread on which scripts run, so that they cannot block the event loop.
import { parentPort } from 'node:worker_threads'
import { execute } from './engine'
import type { Job, WorkerMessage } from './protocol'

const report = (message: WorkerMessage) => parentPort?.postMessage(message)

parentPort?.on('message', (job: Job) =>
  execute(job, report).catch(({ name, message }: Error) =>
    report({ kind: 'end', error: { name, message } }),
  ),
)
