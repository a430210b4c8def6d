import type { Payload } from '@hoplet/message'

/** Returns the stream unwrapped, because later steps may inspect its type. */
export const prepareStream = (payload: Payload): Payload => payload
