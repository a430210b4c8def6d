export { addQuery, encodePairs, percentEncode } from './pairs'
