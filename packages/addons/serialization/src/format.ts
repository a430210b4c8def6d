/**
 * One part of a value: its kind and constructor arguments. Other parts refer to it by index. `data` is a
 * JSON tree, and `at` is the subtree of one under a key.
 */
export type Part = [kind: string, ...details: unknown[]]

/**
 * A value as JSON, except for its `attachments`. Plain data keeps its shape, so unpacking it is free.
 * Any other value is a null placeholder, which a link replaces.
 */
export interface Packed {
  /** The first is an array that holds the value. */
  parts: Part[]
  links: [parent: number, key: string | number, part: number][]
  /** Each Map, Set, FormData, error and sparse array, with the part that lists its contents. */
  contents: [container: number, list: number][]
  /** The path to each part whose class the receiver may lack. */
  paths: Record<number, string>
  /** Bytes and Blobs, which each boundary transfers differently. */
  attachments: unknown[]
}

/** Creates the error for an unsupported value, where `description` is such as "a function". */
export type CreateError = (path: string, description: string) => Error

/** The values that one boundary accepts. A `kind` is a built-in class's name, or else `instance`. */
export interface Rules {
  /** Whether plain data must be copied first, as a Proxy must for `postMessage`. */
  needsCopy?(value: object): boolean
  createError: CreateError
  /** Returns the object to serialize instead of `value`. */
  replace?(value: object, key: string | number): object
  /** Returns the value to serialize for one field of an error. */
  getErrorField?(error: Record<string, unknown>, key: string): unknown
  /** Whether an object with `toJSON` is serialized as that method's result. */
  usesToJson?(kind: string, value: object): boolean
  /** Returns a description of `value` if this boundary rejects it. */
  describeUnsupported?(kind: string, value: object, description: string): string | false | undefined
  /** Whether the boundary can natively clone an instance that has no fields. */
  isCloneable?(value: object): boolean
  /** Replaces an unsupported value with its description, as is always done inside an error. */
  isLenient?: boolean
}
