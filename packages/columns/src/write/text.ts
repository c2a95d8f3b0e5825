import { type Output, writeUtf8 } from "@binjson/core/internal";
import { newNumbers } from "../numbers.ts";
import { MAX_PREFIX } from "../tags.ts";

/** Below this share of a column's text, prefixes save less than a compressor would without them. */
const MIN_PREFIX_SHARE = 0.2;
/** What saying a prefix is taken to cost, in characters. */
const PREFIX_COST = 2;
const SAMPLES = 32;
/** Joining saves a call for each piece, but engines cap the length of a string. */
const MAX_JOINED_LENGTH = 2 ** 24;

/** Where that pays, cuts from each string what it shares with the one before it. Gives how much each lost. */
export function cutPrefixes(strings: string[]): Float64Array {
  const prefixes = newNumbers(strings.length);
  if (!gainsByPrefixes(strings)) return prefixes;
  for (let index = strings.length - 1; index > 0; index--) {
    const size = sharedLength(strings[index - 1], strings[index]);
    prefixes[index] = size;
    strings[index] = strings[index].slice(size);
  }
  return prefixes;
}

function gainsByPrefixes(strings: string[]): boolean {
  const stride = 1 + Math.floor(strings.length / SAMPLES);
  let gain = 0;
  for (let index = 1; index < strings.length; index += stride) {
    const text = strings[index];
    gain += sharedLength(strings[index - 1], text) - text.length * MIN_PREFIX_SHARE - PREFIX_COST;
  }
  return gain > 0;
}

/** How many ASCII characters both start with. */
function sharedLength(previous: string, text: string): number {
  // Once `text.charCodeAt` has met five kinds of string, V8 looks it up anew for each character.
  const { charCodeAt } = String.prototype;
  const most = Math.min(text.length, previous.length, MAX_PREFIX);
  for (let size = 0; size < most; size++) {
    const code = charCodeAt.call(text, size);
    if (code >= 0x80 || code !== charCodeAt.call(previous, size)) return size;
  }
  return most;
}

/** Writes each piece with a zero byte after it. */
export function writePieces(output: Output, pieces: string[]): void {
  if (pieces.length === 0) return;
  const length = pieces.reduce((sum, piece) => sum + piece.length + 1, 0);
  for (const text of length <= MAX_JOINED_LENGTH ? [pieces.join("\0")] : pieces) {
    writeUtf8(output, text);
    output.writeU8(0);
  }
}
