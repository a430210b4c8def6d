// The child's entry point: reads one job from stdin, and writes its outcome to file descriptor 3.

import { Socket } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { importFunction } from '@hoplet/serialization'
import { boundary, decodeMessage, encodeMessage, readBlobs } from './boundary'
import type { Job } from './child'

async function runJob(): Promise<unknown> {
  const job = decodeMessage<Job>(await buffer(process.stdin))
  const args = boundary.unpack(job, 'args') as unknown[]
  const run = await importFunction('modulePath', job.url)
  return (job.callbacks ? promisify(run) : run)(...args)
}

/** Output to a pipe may still be buffered, and `process.exit` would drop it. */
const flush = (stream: NodeJS.WriteStream) =>
  new Promise((resolve) => stream.on('error', resolve).write('', resolve))

// Exits explicitly, since the function may have left a server or a timer running.
void boundary.settle(runJob).then(async (outcome) => {
  const reply = encodeMessage(await readBlobs(outcome))
  await Promise.all([process.stdout, process.stderr].map(flush))
  new Socket({ fd: 3, readable: false }).end(reply, () => process.exit())
})
