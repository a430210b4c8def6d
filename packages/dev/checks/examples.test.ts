import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { runScript } from '@hoplet/testkit'
import { expect, test } from 'vitest'
import { root } from '../tooling/workspace.js'

const PRINTS = {
  'tour.js': /pipeline.*Ada.*client.*Grace.*buffer.*bytes.*stream.*line 3/s,
  'own-pipeline.js': /^Ada \d+ ms/,
  'client.js': /Grace.*ERR_HTTP_STATUS 404 Not Found/s,
  'buffer.js': /^3000 bytes, sent as gzip/,
  'stream.js': /line 1\nline 2\nline 3/,
  'nested-query.js': /\/echo\?filter\[role\]=admin\nERR_INVALID_OPTION/,
  'override-parse.js': /before: object\nafter: string/,
  'instance.js': /^Ada\n201\nNo such page/,
  'duplex.js': /^ONE TWO/,
  'validate.js': /^Ada\nThe body is not valid. body.email/,
  'plain-fetch.js': /^Ada\n404 Not Found: No such page/,
  'layers.js': /^data .*\ncache .*\ndata .*\nabort \/log/,
  'batch.js': /^fulfilled rejected\n4 9\npage 1\npage 2\npage 3/,
  'events.js': /^tick 1\ntick 2\ntick 3\nAda\nGrace/,
  'progress.js': /\[ {30}\] 0%.*\[#{30}\] 100%/s,
  'logs.js': /^GET http.*api_key=\*\*\* 200 \d+ ms/,
  'sdk.ts': /^saved refresh-1\ngot .*saved refresh-2\n.*#6 Write an SDK\n404 No such issue/s,
  'signed-sdk.ts': /^added 1\nfound Buy tea\n.* saw no signature\n403 Forbidden/,
  'scraper.js': /^緑茶 500円.*through the proxy: GET \/login/s,
  'relay.js': /100% of 200 MB\nverified sha256/,
  'sigv4.js': /^AWS4-HMAC-SHA256 Credential=id\/\d{8}\/eu-west-1\/execute-api/,
  'circuit-breaker.js':
    /^503 1\n503 2\nnow open\n503 3\nfetch: ERR_CIRCUIT_OPEN\napi: ERR_CIRCUIT_OPEN\n3 requests were sent\nanother origin: 200/,
  'hedging.js': /^found by copy 2\ncopy 1 was aborted/,
  'failover.js':
    /^request 1 .*GET with Bearer standby-token\nECONNRESET.*\nrequest 2 .*POST with Bearer standby-token/,
  'dns-cache.js': /^3 connections, 1 lookup\n/,
  'openapi.ts': /^Ada\n/,
  'big-integers.js': /^{ id: 9007199254740993n, count: 2 }/,
  'add-step.js': /^abc123\nundefined/,
}

test.each(readdirSync(join(root, 'examples')).filter((name) => /\.[jt]s$/.test(name)))(
  'examples/%s runs',
  async (name) => {
    expect(Object.keys(PRINTS)).toContain(name)
    const { stdout } = await runScript(
      `${name.endsWith('.ts') ? "await import('tsx');" : ''} await import('./${name}')`,
      { NO_COLOR: '1', FORCE_COLOR: '0' },
      join(root, 'examples'),
    )
    expect(stdout).toMatch(PRINTS[name])
  },
)
