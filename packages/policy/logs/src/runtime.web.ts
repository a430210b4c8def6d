// The build for runtimes that may lack Node's modules.

import { getBuiltinModule } from '@hoplet/payload'

/** The channel for one event of an exchange, where the runtime supports it. */
export const getChannel = (event: string) =>
  getBuiltinModule('diagnostics_channel')?.channel(`hoplet:request:${event}`) ?? {
    hasSubscribers: false,
    publish() {},
  }

/** Writes lines to the console's errors. */
export const writeLine = (text: string): unknown => console.error(text)

/** Returns undefined, so a body that the runtime has not decompressed is not printed. */
export const decompress = () => undefined
