export { type BatchSettings, batch } from './batch'
export { type Loader, type LoaderSettings, loader } from './loader'
export { type PageSettings, paginate } from './paginate'
