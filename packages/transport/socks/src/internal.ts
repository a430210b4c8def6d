// Internal exports for hoplet's packages, which pin this package's exact version.
export { connectBySocks } from './connect'
