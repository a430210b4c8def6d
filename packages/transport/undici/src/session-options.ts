import type { ClientSessionOptions } from 'node:http2'
import { getErrorMessage, invalidOption, type RequestOptions } from '@hoplet/message'

const STREAM_WINDOW_BYTES = 1024 * 1024

const SESSION_OPTIONS =
  /^(settings|maxDeflateDynamicTableSize|maxHeaderListPairs|maxOutstandingPings|maxSendHeaderBlockLength|maxSessionMemory|maxSettings|paddingStrategy|peerMaxConcurrentStreams)$/
const SETTINGS =
  /^(customSettings|enableConnectProtocol|enablePush|headerTableSize|initialWindowSize|maxConcurrentStreams|maxFrameSize|maxHeaderListSize|maxHeaderSize)$/

const getDefinedEntries = (fields: unknown) =>
  Object.entries(typeof fields === 'object' ? (fields ?? {}) : {}).filter(
    ([, value]) => value != null,
  )

/** Throws for a field of the `http2` option that Node would ignore. */
export function checkSessionOptions(options: RequestOptions): void {
  const createError = (name: string, problem: string) =>
    invalidOption(`http2.${name}`, problem, options)
  for (const [name, value] of getDefinedEntries(options.http2)) {
    if (SETTINGS.test(name)) throw createError(name, 'must be inside `settings`')
    if (!SESSION_OPTIONS.test(name)) throw createError(name, 'is not an HTTP/2 session option')
    if (
      name === 'settings' ? typeof value !== 'object' : !(typeof value === 'number' && value >= 0)
    )
      throw createError(
        name,
        name === 'settings' ? 'must be an object' : 'must be a number from 0 up',
      )
    for (const [inner, setting] of getDefinedEntries(value)) {
      if (!SETTINGS.test(inner)) throw createError(`settings.${inner}`, 'is not an HTTP/2 setting')
      if (inner === 'enablePush' && setting)
        throw createError(
          'settings.enablePush',
          'must be false, because pushed streams are not read',
        )
    }
  }
}

/** The session options: the `http2` option merged over the defaults. */
export function getSessionOptions(options: RequestOptions, http2: typeof import('node:http2')) {
  const overrides: ClientSessionOptions = Object.fromEntries(getDefinedEntries(options.http2))
  const settings = {
    enablePush: false,
    initialWindowSize: STREAM_WINDOW_BYTES,
    ...Object.fromEntries(getDefinedEntries(overrides.settings)),
  }
  try {
    // A session validates its settings only after connecting, where the exception would be uncaught.
    if (overrides.settings) http2.getPackedSettings(settings)
  } catch (error) {
    throw invalidOption(
      'http2.settings',
      `are rejected by Node: ${getErrorMessage(error)}`,
      options,
    )
  }
  return {
    // In megabytes. With Node's default of 10, a few paused readers make the session reject new streams.
    maxSessionMemory: 1024,
    // The limit of node:http. The default of node:http2 is 128.
    maxHeaderListPairs: 2000,
    ...overrides,
    settings,
  }
}
