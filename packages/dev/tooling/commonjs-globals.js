// Injected into the CommonJS bundle.

/** Replaces import.meta.url. Under jsdom, tsup's own shim would give the URL of the document. */
export const importMetaUrl = /* @__PURE__ */ (() =>
  globalThis.process?.getBuiltinModule?.('url').pathToFileURL(__filename).href)()

/** Jest's jsdom environment hides the following globals of Node. */
const getGlobal = (module, name) =>
  globalThis[name] ?? globalThis.process?.getBuiltinModule?.(module)[name]

export const TextEncoder = /* @__PURE__ */ getGlobal('util', 'TextEncoder')
export const TextDecoder = /* @__PURE__ */ getGlobal('util', 'TextDecoder')
export const ReadableStream = /* @__PURE__ */ getGlobal('stream/web', 'ReadableStream')
export const crypto = /* @__PURE__ */ (() =>
  globalThis.crypto?.subtle
    ? globalThis.crypto
    : (globalThis.process?.getBuiltinModule?.('crypto').webcrypto ?? globalThis.crypto))()
