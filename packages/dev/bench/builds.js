// Which build of hoplet a worker measures: today's, or the one that HOPLET_BUILD names.

/** An earlier build lacks what a setup needs. */
export class MissingFeature extends Error {}

/** Imports an entry of that build, such as `hoplet/undici`. */
export async function importHoplet(entry) {
  if (!process.env.HOPLET_BUILD) return import(entry)
  const { importEntry } = await import(process.env.HOPLET_BUILD)
  return importEntry(entry).catch((error) => {
    throw error.code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ? new MissingFeature() : error
  })
}
