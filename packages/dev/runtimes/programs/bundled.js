// The entry for bundlers. The arguments name checks to skip, because a browser build has no cookie
// jar.
import * as hoplet from 'hoplet'
import { url } from './addresses.js'
import { runSuite } from './suite.js'

runSuite(hoplet, { baseUrl: url }, globalThis.process.argv.slice(2)).then(console.log)
