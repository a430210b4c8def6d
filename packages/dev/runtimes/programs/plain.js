// For runtimes that import packages: <runtime> plain.js <entry>.

import { ca, secureUrl, url } from './addresses.js'
import { runMiniSuite, runSuite } from './suite.js'

const entry = process.argv[2]
const hoplet = await import(entry)
if (entry === 'hoplet/undici') await runSuite(hoplet, { baseUrl: secureUrl, ca })
console.log(await (entry === 'hoplet/mini' ? runMiniSuite : runSuite)(hoplet, { baseUrl: url }))
process.exit()
