export { type ParameterStyle, type QueryStyleSettings, queryStyle } from './query-style'
export type { ErrorBody, SuccessBody } from './responses'
export { type AnyStatusRoute, type Route, type RouteOptions, type Routes, routes } from './routes'
