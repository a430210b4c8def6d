// The options that an operation takes.

import type { HeaderValue } from '@hoplet/message'
import type { DescribedField, PartContent } from '@hoplet/multipart'
import type { ContentSchema, Field, FormType, JsonType, Media, Unmarked } from './document'
import type { HopletOptions } from './hoplet-options'

/** The options whose types come from the document. */
export type DocumentOptionName =
  'pathParams' | 'qs' | 'headers' | 'json' | 'form' | 'multipart' | 'body'

// These two map over hoplet's own option, so that it keeps its doc comment.
type RequiredOption<Name extends DocumentOptionName, Value> = {
  [_ in keyof Pick<HopletOptions, Name>]-?: Value
}
type OptionalOption<Name extends DocumentOptionName, Value> = {
  [_ in keyof Pick<HopletOptions, Name>]?: Value | undefined
}

type EmptyObject = Record<never, never>

/** Lets the optional fields take `undefined`, which is omitted from a request. */
type AllowUndefined<Fields> = {
  [Name in keyof Fields]: Fields[Name] | (undefined extends Fields[Name] ? undefined : never)
}

type OperationParameters<Operation, Location> = Field<Field<Operation, 'parameters'>, Location>

/**
 * The option for `Parameters`. It is required if one of them is, and rejected if there are none.
 */
type ParameterOption<Name extends DocumentOptionName, Parameters> = [Parameters] extends [never]
  ? unknown
  : EmptyObject extends Parameters
    ? OptionalOption<Name, AllowUndefined<Parameters>>
    : RequiredOption<Name, AllowUndefined<Parameters>>

/** OpenAPI says to ignore header parameters of these names. `auth` and the body's option set two of them. */
type IgnoredHeader = 'accept' | 'authorization' | 'content-type'
type DeclaredHeaders<Headers> = {
  [Name in keyof Headers as Lowercase<Name & string> extends IgnoredHeader
    ? never
    : Name]: Headers[Name]
}
type OtherHeaders = Record<
  string,
  HeaderValue | boolean | readonly (string | number | boolean)[] | null | undefined
>

type HeadersOption<Headers> = [Headers] extends [never]
  ? Pick<HopletOptions, 'headers'>
  : EmptyObject extends DeclaredHeaders<Headers>
    ? OptionalOption<
        'headers',
        | (AllowUndefined<DeclaredHeaders<Headers>> & OtherHeaders)
        | Iterable<readonly [string, string]>
      >
    : RequiredOption<'headers', AllowUndefined<DeclaredHeaders<Headers>> & OtherHeaders>

/** A file is a `string` in the generated types, and an object must be serialized by the caller. */
type Part<Value> = Value extends readonly (infer Item)[]
  ? readonly Part<Item>[]
  : Value extends object
    ? string | Blob | DescribedField
    : string extends Value
      ? PartContent | DescribedField
      : Value
type Parts<Fields> = { [Name in keyof Fields]: Part<Fields[Name]> }

type RequestSchema<Content, Type> = Unmarked<ContentSchema<Content, Type>, '$read'>

type MultipartType = Media<'multipart/form-data'>

/** The option that sends a body of each media type, and its value. */
type BodyChoice<Content, Type> = Type extends JsonType
  ? ['json', RequestSchema<Content, Type>]
  : Type extends FormType
    ? ['form', AllowUndefined<RequestSchema<Content, Type>>]
    : Type extends MultipartType
      ? ['multipart', AllowUndefined<Parts<RequestSchema<Content, Type>>> | FormData]
      : ['body', NonNullable<HopletOptions['body']>]

type OneOf<Choice, IsRequired> = Choice extends [infer Name extends DocumentOptionName, infer Value]
  ? IsRequired extends true
    ? RequiredOption<Name, Value>
    : OptionalOption<Name, Value>
  : never

type BodyOption<Operation, Content = Field<Field<Operation, 'requestBody'>, 'content'>> = [
  Content,
] extends [never]
  ? unknown
  : OneOf<
      BodyChoice<Content, keyof Content>,
      Operation extends { requestBody: object } ? true : false
    >

/** A path parameter that is a boolean, an array or an object may also be given as text. */
type Segment<Value> =
  Value | (Value extends boolean ? `${Value}` : Value extends object ? string : never)
type Segments<Parameters> = { [Name in keyof Parameters]: Segment<Parameters[Name]> }

/** The parameters and the body of an operation, as options. */
export type OperationOptions<Operation> = ParameterOption<
  'pathParams',
  Segments<OperationParameters<Operation, 'path'>>
> &
  ParameterOption<'qs', OperationParameters<Operation, 'query'>> &
  HeadersOption<OperationParameters<Operation, 'header'>> &
  BodyOption<Operation>
