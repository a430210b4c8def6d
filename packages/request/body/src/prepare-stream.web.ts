// The browser build. Its transport does not convert a stream to a `BodySource`, so this step does.
export { sourceOf as prepareStream } from '@hoplet/message'
