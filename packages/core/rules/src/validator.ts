import type { Awaitable } from '@hoplet/payload'

/** One validation failure from a Standard Schema. */
export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** The result of a Standard Schema's `validate`. */
export type Verdict<Body> =
  | { readonly value: Body; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] }

/** A Standard Schema, such as one from zod, valibot or ArkType, or a type guard. */
export type Validator<Body = unknown> =
  | { readonly '~standard': { readonly validate: (value: unknown) => Awaitable<Verdict<Body>> } }
  | ((value: unknown) => value is Body)
