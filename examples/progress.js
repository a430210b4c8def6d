// Draws a progress bar for a download.
import { buffer } from 'hoplet'
import { origin } from './support/server.js'

function draw({ bytes, total }) {
  const filled = '#'.repeat(Math.round((30 * bytes) / total))
  process.stdout.write(`\r[${filled.padEnd(30)}] ${Math.round((100 * bytes) / total)}%`)
}

await buffer({ url: `${origin}/file`, progress: { download: draw } })
console.log()
