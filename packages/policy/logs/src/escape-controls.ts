/**
 * Escapes each control character as `\xNN`, so that `text` cannot forge a log line or control a
 * terminal.
 */
export const escapeControls = (text: string): string =>
  // Most text has none, and a search costs a third of a replacement with a function.
  /\p{Cc}/u.test(text)
    ? String(text).replace(
        /\p{Cc}/gu,
        (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
      )
    : String(text)
