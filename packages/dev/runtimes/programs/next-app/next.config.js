import { fileURLToPath } from 'node:url'

// The packages are installed in the parent directory.
export default { turbopack: { root: fileURLToPath(new URL('..', import.meta.url)) } }
