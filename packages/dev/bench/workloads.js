import { CLIENTS } from './clients.js'
import { CACHES } from './hits.js'
import { SYNC_CLIENTS } from './sync.js'

const BARE = Object.keys(CLIENTS)
const ENTRIES = ['hoplet', 'hoplet/undici']
const CONCURRENT_GET = { kind: 'get', concurrency: 50, ms: 100 }

/** An instance with no feature, and with each of the loaded one's wrappers alone. */
export const FEATURED = ['instance', 'with deadline', 'with retry', 'with limit'].map(
  (name) => `hoplet/undici ${name}`,
)

/** The clients of `--quick`, by workload. */
export const QUICK = {
  loaded: [
    'hoplet/undici loaded',
    'hoplet/undici guarded',
    'undici loaded',
    'undici by hand',
    'hoplet loaded',
    'node:http',
  ],
  features: [...FEATURED, 'undici.request'],
  mini: ['hoplet/mini with retry and deadline', 'ky with retry and timeout'],
  json: ['hoplet/undici', 'undici.request', 'hoplet/fetch', 'fetch'],
}

/** The loopback addresses that stand for many origins. */
export const ORIGINS = Array.from(
  { length: 1000 },
  (_, index) => `127.1.${index >> 7}.${(index & 127) + 1}`,
)

/** What is measured: a title, the clients, and the round that each is sent. With `processCount`, the rounds are spread over that many
 * processes of each client, since the JIT compiles each process differently. */
export const createWorkloads = ({ plain, tls, h2 }) => ({
  loaded: {
    processCount: 4,
    title: '1 KB of JSON, 50 at once',
    names: [
      'hoplet/undici loaded',
      'hoplet/undici guarded',
      'undici.request',
      'undici.request again',
      'undici by hand',
      'node:http by hand',
      'undici loaded',
      'hoplet loaded',
      'node:http',
      'got loaded',
      'ky loaded',
      'axios',
    ],
    round: { ...CONCURRENT_GET, url: `${plain}/small.json` },
  },
  ...Object.fromEntries(
    Object.entries({
      'loaded-tls': ['over TLS', { url: `${tls}/small.json` }],
      'loaded-post': ['JSON POST', { url: `${plain}/post`, kind: 'post' }],
      'loaded-h2': ['HTTP/2', { url: `${h2}/small.json` }],
      'loaded-serial': ['one at a time', { url: `${plain}/small.json`, concurrency: 1 }],
      'loaded-gzip': ['4 KB of JSON in gzip', { url: `${plain}/medium.json`, kind: 'medium' }],
    }).map(([work, [title, round]]) => [
      work,
      {
        processCount: 4,
        title,
        names: [
          'hoplet/undici loaded',
          'undici loaded',
          `${work === 'loaded-h2' ? 'node:http2' : 'undici'} by hand`,
        ],
        round: { ...CONCURRENT_GET, ...round },
      },
    ]),
  ),
  features: {
    processCount: 4,
    title: 'The same with one feature',
    names: [...FEATURED, 'undici.request'],
    round: { ...CONCURRENT_GET, url: `${plain}/small.json` },
  },
  mini: {
    processCount: 4,
    title: 'The same on fetch',
    names: ['hoplet/mini with retry and deadline', 'ky with retry and timeout', 'fetch'],
    round: { ...CONCURRENT_GET, url: `${plain}/small.json` },
  },
  forms: {
    processCount: 4,
    title: 'The same by other forms of hoplet',
    names: [
      ...ENTRIES.flatMap((entry) => [entry, `${entry} instance`]),
      'hoplet/undici assembled',
      'hoplet/undici chain',
      'toFetch on hoplet/undici',
      'fetch',
    ],
    round: { ...CONCURRENT_GET, url: `${plain}/small.json` },
  },
  json: {
    processCount: 4,
    title: '1 KB JSON',
    names: BARE,
    round: { ...CONCURRENT_GET, url: `${plain}/small.json` },
  },
  serial: {
    title: 'one at a time',
    names: BARE,
    round: { ...CONCURRENT_GET, url: `${plain}/small.json`, concurrency: 1 },
  },
  post: {
    title: 'JSON POST',
    names: BARE,
    round: { ...CONCURRENT_GET, url: `${plain}/post`, kind: 'post' },
  },
  gzip: {
    title: '120 KB gzipped',
    names: BARE,
    round: { ...CONCURRENT_GET, url: `${plain}/large.json`, kind: 'gzip' },
  },
  tls: { title: 'TLS', names: BARE, round: { ...CONCURRENT_GET, url: `${tls}/small.json` } },
  download: {
    title: '1 GB download, MB/s',
    names: BARE,
    round: { url: `${plain}/download`, kind: 'download' },
    share: 1 / 8,
  },
  start: {
    title: 'from process start to the first response, ms',
    names: BARE,
    round: { url: `${plain}/small.json`, kind: 'start' },
    share: 1 / 2,
  },
  import: {
    title: 'import, ms',
    names: ['hoplet', 'hoplet/undici', 'hoplet/fetch', 'axios', 'got', 'ky'],
    round: { kind: 'start' },
    share: 1 / 2,
  },
  h2: {
    processCount: 4,
    title: 'HTTP/2',
    names: ['hoplet/undici', 'undici.request over HTTP/2'],
    round: { ...CONCURRENT_GET, url: `${h2}/small.json` },
  },
  roots: {
    title: 'TLS with `ca`',
    names: ENTRIES.flatMap((entry) => [
      `${entry}, one ca`,
      `${entry}, all roots`,
      `${entry}, all roots, closing`,
    ]),
    round: { ...CONCURRENT_GET, url: `${tls}/small.json` },
  },
  origins: {
    title: '1,000 origins',
    names: [...ENTRIES, 'node:http', 'undici.request'],
    round: {
      ...CONCURRENT_GET,
      kind: 'origins',
      ms: 400,
      urls: ORIGINS.map((host) => `${plain.replace('127.0.0.1', host)}/small.json`),
    },
    share: 1 / 4,
  },
  hit: {
    title: 'Memory cache, one at a time',
    names: Object.keys(CACHES),
    round: { ...CONCURRENT_GET, url: `${plain}/cached`, kind: 'hit', concurrency: 1 },
  },
  sync: {
    title: 'Synchronous',
    names: Object.keys(SYNC_CLIENTS),
    round: { ...CONCURRENT_GET, url: `${plain}/small.json`, kind: 'sync', concurrency: 1 },
  },
})
