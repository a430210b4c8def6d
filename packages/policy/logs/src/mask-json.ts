// Works on tokens, since recursion would overflow on deep JSON, and parsing would round a 64-bit
// id.

import { isSecretName } from '@hoplet/rules'
import { MASK, maskString } from './mask'

/** In valid JSON this matches a string, a number, a literal or a punctuator. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+|\S/g

/** Deeper values stay on one line, or the indentation would grow quadratically with the depth. */
const MAX_INDENTED_DEPTH = 32

const isOpening = (token?: string) => token === '{' || token === '['
const isClosing = (token?: string) => token === '}' || token === ']'

/** The index of the last token of the value that starts at `start`. */
function findValueEnd(tokens: string[], start: number): number {
  for (let index = start, depth = 0; ; index++) {
    if (isOpening(tokens[index])) depth++
    if (isClosing(tokens[index])) depth--
    if (!depth) return index
  }
}

function maskTokens(tokens: string[]): string[] {
  const masked: string[] = []
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as string
    if (token[0] !== '"') {
      masked.push(token)
      continue
    }
    const text: string = JSON.parse(token)
    const isKey = tokens[index + 1] === ':'
    masked.push(JSON.stringify(maskString(text)))
    if (isKey && isSecretName(text)) {
      masked.push(':', `"${MASK}"`)
      index = findValueEnd(tokens, index + 2)
    }
  }
  return masked
}

/** Formats `tokens` as JSON.stringify does. */
function indentTokens(tokens: string[], indent: number): string {
  let depth = 0
  return tokens
    .map((token, index) => {
      const previous = tokens[index - 1]
      if (isOpening(previous)) depth++
      const isShallow = depth <= MAX_INDENTED_DEPTH
      if (isClosing(token)) depth--
      const startsLine = previous === ',' || isOpening(previous) !== isClosing(token)
      if (startsLine && isShallow) return `\n${' '.repeat(indent * depth)}${token}`
      return previous === ':' ? ` ${token}` : token
    })
    .join('')
}

/** JSON text without the values of secret keys, whatever their depth. Undefined if it is not JSON. */
export function maskJson(text: string, indent: number): string | undefined {
  try {
    JSON.parse(text)
  } catch {
    return undefined
  }
  const tokens = maskTokens(text.match(TOKEN) ?? [])
  return indent ? indentTokens(tokens, indent) : tokens.join('')
}
