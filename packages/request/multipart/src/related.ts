import type { RequestOptions } from '@hoplet/message'
import type { EncodedPart } from '@hoplet/upload'
import { awaitAllParts, openContent, type PartContent } from './content'

/** A part of multipart/related: its headers, and its `body`. */
export interface RelatedPart {
  [header: string]: PartContent | null | undefined
  body: PartContent
}

export const createRelatedParts = (
  parts: readonly RelatedPart[],
  options: RequestOptions,
): Promise<EncodedPart[]> =>
  awaitAllParts(
    parts.map(async ({ body, ...headers }, index) => ({
      headers: Object.entries(headers).flatMap(([name, value]): EncodedPart['headers'] =>
        value == null ? [] : [[name, String(value)]],
      ),
      body: (await openContent(body, `part ${index + 1}`, options)).body,
    })),
  )
