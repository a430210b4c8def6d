/// <reference types="node" preserve="true" />
export * from '@hoplet/sync'
