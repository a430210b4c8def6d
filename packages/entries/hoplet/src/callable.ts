import {
  assemble,
  batch,
  checkStatus,
  events,
  HopletError,
  isStatusError,
  layers,
  loader,
  ndjson,
  paginate,
  parseJSON,
  toCurl,
  toFetch,
  urlOf,
} from './common'

/** Adds the entry's named exports to `compose`, which is what `require` returns, as in request-compose. */
export const attachExports = <Toolkit extends object>(
  compose: Toolkit,
  entryExports?: object,
): Toolkit =>
  // A namespace import of './common' would keep bundlers from removing the unused exports.
  Object.assign(compose, entryExports, {
    default: compose,
    compose,
    assemble,
    batch,
    checkStatus,
    events,
    HopletError,
    isStatusError,
    layers,
    loader,
    ndjson,
    paginate,
    parseJSON,
    toCurl,
    toFetch,
    urlOf,
  })
