// One client in its own process. It calls at a steady rate, and replies with how each call went.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { SMALL } from '../content.js'
import { RETRYING_CLIENTS } from './clients.js'

const get = await RETRYING_CLIENTS[process.argv[2]]()

/** Whether the outage explains an error. The libraries keep the status in different places. */
const isFromOutage = (error) =>
  error.code === 'ERR_CIRCUIT_OPEN' ||
  (error.statusCode ?? error.response?.status ?? error.response?.statusCode) === 503

async function call(url) {
  const startTime = Date.now()
  try {
    assert.equal((await get(url)).rows.at(-1).name, SMALL.rows.at(-1).name)
    return { startTime, failed: false }
  } catch (error) {
    return { startTime, failed: true, otherError: isFromOutage(error) ? undefined : String(error) }
  }
}

/** No call waits for an earlier one, since a service's users do not slow down when it fails. */
async function callSteadily({ url, rate, start, end }) {
  const calls = []
  for (let due = start; due < end; due += 1000 / rate) {
    if (due > Date.now()) await sleep(due - Date.now())
    calls.push(call(url))
  }
  return Promise.all(calls)
}

process.on('message', async (plan) => process.send(await callSteadily(plan)))
process.on('disconnect', () => process.exit())
process.send('ready')
