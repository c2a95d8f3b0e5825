// Threads can write blocks side by side only if each is given the very lines of its block. So this weighs JSON text as
// the `Gatherer` of Columns will weigh its values. A wrong guess changes no byte: it only makes a piece be done again.

import { readLatin1 } from "@binjson/core/internal";
import { Char, isCloser, isDigit, isOpener } from "../json/chars.ts";

const RUN_WEIGHT = 2 ** 20;
const VALUE_WEIGHT = 8;
/** Each list of keys counts once, as an array in JSON. */
const KEY_WEIGHT = '"",'.length;
const MAX_DEPTH = 1024;
const SAFE_DIGITS = 15;

/** The end of the line with which a run that starts with these lines will be full, or 0 if they fill none. */
export function endOfRun(bytes: Uint8Array): number {
  const { length } = bytes;
  const keyLists = new Set<number>();
  // For each open object, of its keys so far.
  const hashes = new Int32Array(MAX_DEPTH);
  const keyWeights = new Int32Array(MAX_DEPTH);
  let weight = 0;
  let depth = 0;
  let stringStart = 0;
  let stringLength = 0;
  for (let at = 0; at < length; ) {
    const char = bytes[at++];
    if (char === Char.Quote) {
      let spare = 0;
      stringStart = at;
      while (at < length) {
        const next = bytes[at++];
        if (next === Char.Quote) break;
        if (next === Char.Backslash) spare += bytes[at++] === Char.LowerU ? 5 : 1;
        else if (next >= 0x80) spare += next < 0xc0 ? 1 : next < 0xf0 ? 0 : -1;
      }
      stringLength = at - 1 - stringStart - spare;
      weight += VALUE_WEIGHT + stringLength;
    } else if (char === Char.Colon) {
      // The string was a key.
      let hash = hashes[depth];
      for (let index = stringStart; index < at; index++) hash = (Math.imul(hash, 31) + bytes[index]) | 0;
      hashes[depth] = hash;
      keyWeights[depth] += KEY_WEIGHT + stringLength;
      weight -= VALUE_WEIGHT + stringLength;
    } else if (isOpener(char)) {
      if (++depth === MAX_DEPTH) return 0;
      hashes[depth] = keyWeights[depth] = 0;
      weight += VALUE_WEIGHT;
    } else if (isCloser(char)) {
      if (depth === 0) return 0;
      if (char === Char.CloseBrace && keyLists.size < keyLists.add(hashes[depth] >> 1).size)
        weight += Math.max(2, keyWeights[depth] + 1);
      depth--;
    } else if (char === Char.LineFeed) {
      if (depth === 0 && weight >= RUN_WEIGHT) return at;
    } else if (char > Char.Comma) {
      const start = at - 1;
      while (at < length && isInWord(bytes[at])) at++;
      weight +=
        VALUE_WEIGHT +
        (at - start > SAFE_DIGITS && (isDigit(char) || char === Char.Minus) ? bigIntWeight(bytes, start, at) : 0);
    }
  }
  return 0;
}

function isInWord(char: number): boolean {
  return (char > Char.Comma && !isCloser(char)) || char === Char.Plus;
}

function bigIntWeight(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start + 1; at < end; at++) if (!isDigit(bytes[at])) return 0;
  const digits = readLatin1(bytes, start, end);
  return Number.isSafeInteger(Number(digits)) ? 0 : BigInt(digits).toString(16).length;
}
