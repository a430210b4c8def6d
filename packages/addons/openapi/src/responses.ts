// The bodies of an operation's responses, as `client` reads them.

import type {
  ContentSchema,
  Field,
  FormType,
  JsonType,
  Method,
  Operation,
  PathsWith,
  TextType,
  Unmarked,
} from './document'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type AsNumber<Text> = Text extends `${infer Code extends number}` ? Code : never
type StatusClass<First extends number> = AsNumber<`${First}${Digit}${Digit}`>

/** `Exclude`, without distributing over `All` when there is nothing to exclude. */
type Without<All, Excluded> = [Excluded] extends [never] ? All : Exclude<All, Excluded>

/**
 * The status codes other than `Codes`. It works per status class, so that most operations share the
 * instantiation.
 */
type OtherCodes<Codes, First extends number = 1 | 2 | 3 | 4 | 5> = First extends unknown
  ? Without<StatusClass<First>, Codes & StatusClass<First>>
  : never

/** The keys of `responses` for some classes of status: codes, and ranges such as `4XX`. */
type StatusKeys<Responses, First extends number> = keyof Responses extends infer Key
  ? Key extends string | number
    ? `${Key}` extends `${First}${string}`
      ? Key
      : never
    : never
  : never

/**
 * JSON is preferred if there are several types. The fields of a form are not converted, and a
 * non-text body is bytes.
 */
type ParsedBody<Content> = keyof Content & JsonType extends never
  ? keyof Content & FormType extends never
    ? NonJsonBody<keyof Content>
    : unknown
  : Unmarked<ContentSchema<Content, JsonType>, '$write'>

type NonJsonBody<Type> = Type extends TextType ? string : Uint8Array

/**
 * A document often lists an error status without a body, which does not mean that the body is
 * empty.
 */
type UnspecifiedBody<Key> = `${Key & (string | number)}` extends `${2 | 3}${string}` ? '' : unknown

type ContentBody<Content, Key> = [Content] extends [never]
  ? UnspecifiedBody<Key>
  : [keyof Content] extends [never]
    ? UnspecifiedBody<Key>
    : ParsedBody<Content>

type StatusBody<Responses, Key, Verb> = Verb extends 'head'
  ? ''
  : Key extends keyof Responses
    ? ContentBody<Field<Responses[Key], 'content'>, Key>
    : never

type OperationResponses<Paths, Path, Verb> = Field<Operation<Paths, Path, Verb>, 'responses'>

/** The bodies for `Keys`, or else the body of `default`. */
type StatusBodies<Responses, Keys, Verb> = [Keys] extends [never]
  ? 'default' extends keyof Responses
    ? StatusBody<Responses, 'default', Verb>
    : unknown
  : StatusBody<Responses, Keys, Verb>

type Success<Responses, Verb> = Responses extends unknown
  ? StatusBodies<Responses, StatusKeys<Responses, 2>, Verb>
  : never

/** The body of an operation's 2xx responses. */
export type SuccessBody<Paths, Path extends PathsWith<Paths, Verb>, Verb extends Method> = Success<
  OperationResponses<Paths, Path, Verb>,
  Verb
>

type Failure<Responses, Verb> = StatusBodies<
  Responses,
  StatusKeys<Responses, 4 | 5> | ('default' & keyof Responses),
  Verb
>

/** The body of an operation's 4xx, 5xx and `default` responses, for `isStatusError`. */
export type ErrorBody<Paths, Path extends PathsWith<Paths, Verb>, Verb extends Method> = Failure<
  OperationResponses<Paths, Path, Verb>,
  Verb
>

/** The status codes for a key of `responses`. An explicit code takes precedence over a range. */
type StatusCodes<Responses, Key> = Key extends `${infer First extends number}${'XX' | 'xx'}`
  ? OtherCodes<AsNumber<`${keyof Responses & (string | number)}`>, First>
  : AsNumber<`${Key & (string | number)}`>

type StatusResult<Result, Code, Body> = Result & {
  /** The response's status. Compare it with a code, and `body` has the type for that code. */
  statusCode: Code
  /** The parsed value for JSON, a string for text, and bytes for other types. */
  body: Body
}

type DeclaredResult<Result, Responses, Key, Verb> = Key extends 'default'
  ? never
  : StatusResult<Result, StatusCodes<Responses, Key>, StatusBody<Responses, Key, Verb>>

/** The other codes are listed, since a plain `number` would stay in the union when a code is compared. */
type EachStatus<Result, Responses, Verb> = Responses extends unknown
  ?
      | DeclaredResult<Result, Responses, keyof Responses, Verb>
      | StatusResult<Result, OtherCodes<StatusCodes<Responses, keyof Responses>>, unknown>
  : never

/** A result for each status of an operation, and one with an unknown body for all others. */
export type AnyResponse<Result, Paths, Path, Verb> = EachStatus<
  Result,
  OperationResponses<Paths, Path, Verb>,
  Verb
>
