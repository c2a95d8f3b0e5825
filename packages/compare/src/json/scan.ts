import { floatHolds, isIntegerText } from "./numbers.ts";

/** What a quick look at one value's text found. It checks no grammar. */
export interface Scan {
  /** Where the value ends. */
  end: number;
  /** Its keys at all levels. If the parsed value has fewer, one was repeated. */
  keys: number;
  /** Whether `JSON.parse` would keep each number, and read the text at all. */
  plain: boolean;
  /** Whether a key may be an integer, which an object would move to the front. */
  hasIndexKey: boolean;
  /** Whether a number such as `1.0` would pass for an integer. */
  hasWholeFloat: boolean;
}

/** The token parser recurses, and this much fits the call stack. */
export const MAX_NESTING = 2000;

enum Char {
  Quote = 0x22,
  Plus = 0x2b,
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
  LowerE = 0x65,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
}

/** A number with no exponent is exact below this length. */
const LONG_NUMBER = 16;

/** Finds the end of the value at `start`, or gives `undefined` if the text ends first. */
export function scanValue(text: string, start: number): Scan | undefined {
  const first = text.charCodeAt(start);
  if (first === Char.OpenBrace || first === Char.OpenBracket) return scanContainer(text, start);
  const end = first === Char.Quote ? stringEnd(text, start) : search(text, start + 1, /[\s"/[{]/g);
  if (end < 0) return undefined;
  return { end, keys: 0, plain: !isDigit(first) && first !== Char.Minus, hasIndexKey: false, hasWholeFloat: false };
}

function scanContainer(text: string, start: number): Scan | undefined {
  let [depth, keys, lastString] = [0, 0, start];
  let [plain, hasIndexKey, hasWholeFloat] = [true, false, false];
  for (let at = start; at >= 0 && at < text.length; ) {
    const char = text.charCodeAt(at);
    if (char === Char.Quote) {
      lastString = at;
      at = stringEnd(text, at);
    } else if (isDigit(char)) {
      const digitsStart = at;
      let [hasExponent, hasPoint] = [false, false];
      while (++at < text.length) {
        const next = text.charCodeAt(at);
        if (next === Char.LowerE || next === Char.UpperE) hasExponent = true;
        else if (next === Char.Point) hasPoint = true;
        else if (!isDigit(next) && next !== Char.Minus && next !== Char.Plus) break;
      }
      if (hasExponent || (hasPoint && (text.charCodeAt(at - 1) === Char.Zero || at - digitsStart >= LONG_NUMBER))) {
        hasWholeFloat ||= Number.isInteger(Number(text.slice(digitsStart, at)));
      }
      if (plain && (hasExponent || at - digitsStart >= LONG_NUMBER)) plain = isPlainNumber(text.slice(digitsStart, at));
    } else if (char === Char.Slash) {
      plain = false;
      at = commentEnd(text, at);
    } else {
      at++;
      if (char === Char.Colon) {
        keys++;
        const initial = text.charCodeAt(lastString + 1);
        if (isDigit(initial) || initial === Char.Backslash) hasIndexKey = true;
      } else if (char === Char.OpenBrace || char === Char.OpenBracket) {
        if (++depth > MAX_NESTING) return { end: at, keys, plain: false, hasIndexKey, hasWholeFloat };
      } else if ((char === Char.CloseBrace || char === Char.CloseBracket) && --depth === 0) {
        return { end: at, keys, plain, hasIndexKey, hasWholeFloat };
      }
    }
  }
  return undefined;
}

function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

function isPlainNumber(text: string): boolean {
  if (isIntegerText(text)) return Number.isSafeInteger(Number(text));
  // Most long numbers are floats of ordinary size, printed with 17 digits at most.
  if (text.length <= 18 && text.lastIndexOf(".", LONG_NUMBER - 1) > 0 && !/e/i.test(text)) return true;
  return floatHolds(text, Number(text));
}

/** The place after the closing quote, or -1. */
export function stringEnd(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let before = quote - 1;
    while (text.charCodeAt(before) === Char.Backslash) before--;
    if ((quote - before) % 2 === 1) return quote + 1;
  }
  return -1;
}

/** The place after the comment, or -1. A slash that starts none is stepped over. */
export function commentEnd(text: string, start: number): number {
  if (text[start + 1] === "/") return search(text, start, /[\r\n]/g);
  if (text[start + 1] !== "*") return start + 1 < text.length ? start + 1 : -1;
  const close = text.indexOf("*/", start + 2);
  return close < 0 ? -1 : close + 2;
}

function search(text: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? -1;
}
