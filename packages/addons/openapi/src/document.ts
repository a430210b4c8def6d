// Lookup types for the `paths` that openapi-typescript generates. Version 6 omits what a document
// lacks, and version 7 makes it an optional `never`. Both give `never` here.

/** The methods that an instance has a verb for. */
export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete' | 'head' | 'options'

/** The type of a field that may be optional or absent. */
export type Field<Holder, Name> = Name extends keyof Holder ? NonNullable<Holder[Name]> : never

/** The paths that have an operation for this method. */
export type PathsWith<Paths, Verb extends Method> = {
  [Path in keyof Paths]: Paths[Path] extends Record<Verb, object> ? Path : never
}[keyof Paths]

/** The document's operation for one path and method. */
export type Operation<Paths, Path, Verb> = Field<Field<Paths, Path>, Verb>

/** A media type, with or without parameters such as a charset. */
export type Media<Type extends string> = Type | `${Type};${string}`

/** The JSON media types. Some frameworks declare the wildcard type for what they send as JSON. */
export type JsonType = Media<`${string}/json` | `${string}+json` | '*/*'>

/** The media type of a URL-encoded form. */
export type FormType = Media<'application/x-www-form-urlencoded'>

/** The media types that are decoded as text. */
export type TextType =
  `text/${string}` | Media<`${string}${'xml' | 'yaml' | 'javascript'}` | `${string}json${string}`>

/** The markers that `--read-write-markers` puts on `readOnly` and `writeOnly` properties. */
type Marker = '$read' | '$write'

/** A type with an index signature has every key, and is no marker. */
type HasMarker<Schema, Name> = Schema extends object
  ? string extends keyof Schema
    ? false
    : Name extends keyof Schema
      ? true
      : false
  : false

/** A schema without the properties that have the marker `Omitted`, and with the other marker unwrapped. */
export type Unmarked<Schema, Omitted extends Marker> = unknown extends Schema
  ? Schema
  : Schema extends string | number | boolean | bigint | null | undefined | Blob | Date | Uint8Array
    ? Schema
    : true extends HasMarker<Schema, Exclude<Marker, Omitted>>
      ? Unmarked<Schema[keyof Schema], Omitted>
      : Schema extends readonly (infer Item)[]
        ? Item[] extends Schema
          ? Schema extends unknown[]
            ? Unmarked<Item, Omitted>[]
            : readonly Unmarked<Item, Omitted>[]
          : { [Index in keyof Schema]: Unmarked<Schema[Index], Omitted> }
        : {
            [Name in keyof Schema as true extends HasMarker<Schema[Name], Omitted>
              ? never
              : Name]: Unmarked<Schema[Name], Omitted>
          }

/** The schemas of a `content` for some media types. */
export type ContentSchema<Content, Types> = Content[keyof Content & Types]
