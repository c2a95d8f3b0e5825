import { readLatin1 } from "@binjson/core/internal";
import { Char, commentEnd, hasMarkAt, isCloser, isDigit, isGap, isOpener, stringEnd } from "./chars.ts";
import { floatHolds, isIntegerText } from "./numbers.ts";

/** What one pass over a value's UTF-8 found. It checks no grammar. */
export interface Scan {
  /** Where the value ends. */
  end: number;
  /** Its keys at all levels. If the parsed value has fewer, one was repeated. */
  keys: number;
  /** Where each number starts and ends that `JSON.parse` would change, or would take for an integer, as it does `1.0`. */
  oddNumbers: number[] | undefined;
  /** Whether only the token parser can read it: it has a comment, nests too deeply, or is a lone number. */
  needsTokens: boolean;
  /** Whether a key may be an integer, which an object would move to the front. */
  hasIndexKey: boolean;
  /** Whether it may have half of a surrogate pair, or nests deeper than an encoder may allow. */
  isDoubtful: boolean;
}

/** The token parser recurses, and this much fits the call stack. */
export const MAX_NESTING = 2000;
const MAX_PLAIN_NESTING = 500;

/** A number with no exponent is exact below this length. */
const LONG_NUMBER = 16;

/** Finds the end of the value at `start`, or gives `undefined` if the bytes end first. */
export function scanValue(bytes: Uint8Array, start: number, isItem: boolean): Scan | undefined {
  const first = bytes[start];
  if (isOpener(first)) return scanContainer(bytes, start);
  const end = first === Char.Quote ? stringEnd(bytes, start) : wordEnd(bytes, start, isItem);
  if (end < 0) return undefined;
  const needsTokens = isDigit(first) || first === Char.Minus;
  return { end, keys: 0, oddNumbers: undefined, needsTokens, hasIndexKey: false, isDoubtful: true };
}

function wordEnd(bytes: Uint8Array, start: number, isItem: boolean): number {
  for (let at = start + 1; at < bytes.length; at++) {
    const char = bytes[at];
    if (isGap(char) || char === Char.Quote || char === Char.Slash || isOpener(char) || hasMarkAt(bytes, at)) return at;
    if (isItem && (char === Char.Comma || char === Char.CloseBracket)) return at;
  }
  return -1;
}

/** Every byte of a log passes through this loop, so strings and numbers are stepped over in place. */
function scanContainer(bytes: Uint8Array, start: number): Scan | undefined {
  const { length } = bytes;
  const scan: Scan = {
    end: 0,
    keys: 0,
    oddNumbers: undefined,
    needsTokens: false,
    hasIndexKey: false,
    isDoubtful: false,
  };
  let depth = 0;
  let lastString = start;
  for (let at = start; at < length; ) {
    const char = bytes[at++];
    if (char === Char.Quote) {
      lastString = at;
      while (at < length) {
        const next = bytes[at++];
        if (next === Char.Quote) break;
        if (next !== Char.Backslash) continue;
        if (bytes[at] === Char.LowerU && (bytes[at + 1] | 0x20) === Char.LowerD) scan.isDoubtful = true;
        at++;
      }
    } else if (char === Char.Colon) {
      scan.keys++;
      const initial = bytes[lastString];
      if (initial === Char.Backslash || isDigit(initial)) scan.hasIndexKey ||= mayBeIndex(bytes, lastString);
    } else if (isDigit(char) || char === Char.Minus) {
      const first = at - 1;
      let hasPoint = false;
      let isSuspect = false;
      for (; at < length; at++) {
        const next = bytes[at];
        if (isDigit(next)) continue;
        if (next === Char.Point) hasPoint = true;
        else if (next === Char.LowerE || next === Char.UpperE || next === Char.Minus || next === Char.Plus)
          isSuspect = true;
        else break;
      }
      isSuspect ||= at - first >= LONG_NUMBER || (bytes[at - 1] === Char.Zero && (hasPoint || char === Char.Minus));
      if (isSuspect && !isPlainNumber(readLatin1(bytes, first, at))) {
        scan.oddNumbers ??= [];
        scan.oddNumbers.push(first, at);
      }
    } else if (isOpener(char)) {
      if (++depth > MAX_PLAIN_NESTING) scan.isDoubtful = true;
      if (depth > MAX_NESTING) return { ...scan, end: at, needsTokens: true };
    } else if (isCloser(char)) {
      scan.end = at;
      if (--depth === 0) return scan;
    } else if (char === Char.Slash) {
      scan.needsTokens = true;
      at = commentEnd(bytes, at - 1);
      if (at < 0) break;
    }
  }
  return undefined;
}

/** Whether the key has only digits, or an escape that could spell one. */
function mayBeIndex(bytes: Uint8Array, start: number): boolean {
  let at = start;
  while (isDigit(bytes[at])) at++;
  return bytes[at] === Char.Quote || bytes[at] === Char.Backslash;
}

function isPlainNumber(text: string): boolean {
  const nearest = Number(text);
  if (isIntegerText(text)) return Number.isSafeInteger(nearest) && !Object.is(nearest, -0);
  return !Number.isInteger(nearest) && floatHolds(text, nearest);
}
