/** The commit of the last release. Its examples and manual are tested against today's build. */
export const LAST_RELEASE = 'd26e966'
