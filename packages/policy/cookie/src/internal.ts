// For hoplet's own packages, which pin this one's exact version. Any of it may change.
export { rejectCookieFields, storeCookieSync } from './jar'
export { createLimitedJar } from './limited-jar'
