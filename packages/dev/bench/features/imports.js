import { execFileSync } from 'node:child_process'

/** The CPU milliseconds of an import in a new process. */
function measureImport(specifier, exportName) {
  const code = `const start = process.cpuUsage()
    const namespace = await import('${specifier}')
    const { user, system } = process.cpuUsage(start)
    if (typeof namespace.${exportName} !== 'function') process.exit(1)
    console.log((user + system) / 1000)`
  const args = ['--input-type=module', '-e', code]
  return Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname }))
}

const compareImport = (entry, peer, peerExport) => ({
  input: entry,
  peer,
  isSelfTimed: true,
  setup: () => ({
    hoplet: () => measureImport(entry, 'client'),
    peer: () => measureImport(peer, peerExport),
  }),
})

export const IMPORT_COMPARISONS = {
  'import-got': compareImport('hoplet', 'got', 'default'),
  'import-undici': compareImport('hoplet/undici', 'undici', 'request'),
  'import-ky': compareImport('hoplet/mini', 'ky', 'default'),
}
