/// <reference types="node" preserve="true" />
export { bufferSync, clientSync, type SyncOptions, type SyncResponse } from './clients'
export { fetchSync } from './fetch/fetch'
export { RequestSync, type RequestSyncInit } from './fetch/request'
export { ResponseSync } from './fetch/response'
export { makeSync } from './make-sync'
