// Streams 200 MB from one server to another without buffering it, and verifies its hash.
import { client, stream } from 'hoplet'
import { source, target } from './support/stores.js'

let lastPercent = 0
function report({ bytes, total }) {
  // Progress is reported for each chunk, which is too often to print.
  const percent = Math.floor((4 * bytes) / total) * 25
  if (percent > lastPercent) console.log(`${percent}% of ${total / 1e6} MB`)
  lastPercent = percent
}

const { res } = await stream({ url: `${source}/backup.bin` })

// An unread response supplies its Content-Length, so the upload's total is known.
const { body: stored } = await client({
  method: 'PUT',
  url: `${target}/backup.bin`,
  body: res,
  progress: { upload: report },
})

if (stored.sha256 !== res.headers['x-sha256']) throw new Error('The copy differs from the original')
console.log(`verified sha256 ${stored.sha256}`)
