// The build for runtimes without Node's streams.
export { createWebDuplex as createNodeDuplex } from './web-duplex'
