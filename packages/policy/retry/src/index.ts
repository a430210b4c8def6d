export type { BudgetSettings, RetryOption, RetrySettings } from './policy'
export { type Login, type ReauthOption, type ReauthSettings, reauth } from './reauth'
export { retry } from './retry'
