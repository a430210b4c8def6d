// The browser build.

/** Does nothing, since a browser's console has no custom inspection hook. */
export function printWithoutSecrets(): void {}

/** Returns `prototype` unchanged, for the same reason. */
export const createResultPrototype = (prototype: object): object => prototype

/** Does nothing, for the same reason. */
export function setInspectMethods(): void {}
