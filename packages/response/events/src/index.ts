export { events, type ServerEvent } from './events'
export type { Connect, FeedSettings } from './feed'
export { ndjson } from './ndjson'
export type { EventInput, EventSettings } from './text-stream'
