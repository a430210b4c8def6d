// whatwg-fetch, on a host without the globals that React Native lacks.
import { JSDOM } from 'jsdom'
import { url } from './addresses.js'
import { runSuite } from './suite.js'

const { XMLHttpRequest, Blob, FileReader, FormData } = new JSDOM('', { url }).window
const { create, events } = await import('hoplet/fetch')
Object.assign(globalThis, { XMLHttpRequest, Blob, FileReader, FormData })
const { fetch, Headers, Request, Response } = (await import('whatwg-fetch')).default
for (const [name, value] of Object.entries({ Headers, Request, Response }))
  Object.defineProperty(globalThis, name, { value })
for (const name of ['TextDecoder', 'ReadableStream']) delete globalThis[name]
delete URL.canParse
delete AbortSignal.any
console.log(
  await runSuite({ create, events }, { baseUrl: url, fetch }, [
    'charset',
    'cookies',
    'events',
    'cache',
  ]),
)
process.exit()
