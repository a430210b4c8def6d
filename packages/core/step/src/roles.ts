import type { Role, RoleLookup, State } from './state'

/** The roles of hoplet's options where no toolkit declares them: in a `compose` chain, and in `mergeOptions`. */
const DEFAULT_ROLES = /* @__PURE__ */ new Map<string, Role>([
  ['auth', 'authorization'],
  ['oauth', 'authorization'],
  ['digest', 'authorization'],
  ['reauth', 'credential'],
  ['cookie', 'jar'],
  ['json', 'body'],
  ['form', 'body'],
  ['multipart', 'body'],
  ['body', 'body'],
])

const getDefaultRole = (option: string) => DEFAULT_ROLES.get(option)

/** The function that knows the roles of the options in a state's call. */
export const getRoleLookup = ({ call }: State): RoleLookup =>
  call?.client?.getRole ?? getDefaultRole
