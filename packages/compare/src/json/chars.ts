/** The bytes that JSON's structure is made of. */
export enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  EndOfFile = 0x1a,
  RecordSeparator = 0x1e,
  Space = 0x20,
  Quote = 0x22,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Point = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  UpperE = 0x45,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  LowerD = 0x64,
  LowerE = 0x65,
  LowerU = 0x75,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
}

export const MARK_SIZE = 3;

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

export function isLineBreak(char: number): boolean {
  return char === Char.LineFeed || char === Char.Return;
}

export function isIndent(char: number): boolean {
  return char === Char.Space || char === Char.Tab;
}

/** White space, and two of the marks left between files that were joined. The third is the byte-order mark. */
export function isGap(char: number): boolean {
  return isLineBreak(char) || isIndent(char) || char === Char.RecordSeparator || char === Char.EndOfFile;
}

export function isOpener(char: number): boolean {
  return char === Char.OpenBrace || char === Char.OpenBracket;
}

export function isCloser(char: number): boolean {
  return char === Char.CloseBrace || char === Char.CloseBracket;
}

export function hasMarkAt(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf;
}

/** The place of the next line break, or -1. */
export function lineEnd(bytes: Uint8Array, start: number): number {
  for (let at = start; at < bytes.length; at++) if (isLineBreak(bytes[at])) return at;
  return -1;
}

/** The place of the next byte that is no space or tab, which may be the end. */
export function indentEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && isIndent(bytes[at])) at++;
  return at;
}

/** The place after the closing quote, or -1. */
export function stringEnd(bytes: Uint8Array, start: number): number {
  for (let at = start + 1; at < bytes.length; at++) {
    if (bytes[at] === Char.Quote) return at + 1;
    if (bytes[at] === Char.Backslash) at++;
  }
  return -1;
}

/** The place after the comment, or -1. A slash that starts none is stepped over. */
export function commentEnd(bytes: Uint8Array, start: number): number {
  if (bytes[start + 1] === Char.Slash) return lineEnd(bytes, start);
  if (bytes[start + 1] !== Char.Star) return start + 1 < bytes.length ? start + 1 : -1;
  for (let at = start + 3; at < bytes.length; at++)
    if (bytes[at] === Char.Slash && bytes[at - 1] === Char.Star) return at + 1;
  return -1;
}
