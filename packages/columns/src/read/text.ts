import { type Input, readLatin1, utf8Of, type ValueReader } from "@binjson/core/internal";
import { noValues } from "../numbers.ts";
import { MAX_PREFIX } from "../tags.ts";
import type { Column } from "./column.ts";

/** A string stays bytes only where it is no UTF-8, and `invalidUtf8` asks for that. */
export type Text = string | Uint8Array;

/** A string keeps the stretch that it was cut from alive, and one wide character slows a whole stretch. */
const STRETCH_SIZE = 4096;

/** Reads up to `end`, by default the rest of the block, as pieces of text that each end with a zero byte. They must be `count`. */
export function readPieces(reader: ValueReader, count: number, end = reader.input.end): Text[] {
  const { input } = reader;
  const { bytes } = input;
  const pieces = noValues<Text>();
  const isTerminated = bytes[end - 1] === 0;
  while (isTerminated && input.offset < end && pieces.length < count) {
    readStretch(reader, bytes.indexOf(0, Math.min(input.offset + STRETCH_SIZE, end - 1)), pieces);
  }
  if (input.offset < end || pieces.length !== count) throw wrongStringCount(input, count);
  return pieces;
}

export function wrongStringCount(input: Input, count: number): Error {
  return input.error("invalid", `the text does not hold the ${count} strings that the columns need`, input.end);
}

/** Reads the pieces up to the zero byte at `stop`: in one call where none can be at fault, and else one by one. */
function readStretch({ input, text, limits }: ValueReader, stop: number, pieces: Text[]): void {
  const stretch = stop - input.offset <= limits.maxStrLength ? text.decode(input.offset, stop) : undefined;
  if (stretch !== undefined) {
    splitInto(pieces, stretch);
    input.offset = stop + 1;
    return;
  }
  while (input.offset <= stop) {
    pieces.push(text.read(input.bytes.indexOf(0, input.offset) - input.offset));
    input.offset++;
  }
}

/** Quicker than `split`, which calls into the runtime and makes an array. */
function splitInto(pieces: Text[], stretch: string): void {
  let start = 0;
  for (let end = stretch.indexOf("\0"); end >= 0; end = stretch.indexOf("\0", start)) {
    pieces.push(stretch.slice(start, end));
    start = end + 1;
  }
  pieces.push(stretch.slice(start));
}

/** Makes whole strings of a column's pieces, by putting before each what it shares with the one before it. */
export function addPrefixes(
  { input, limits }: ValueReader,
  strings: Text[],
  { firstString, prefixes }: Pick<Column, "firstString" | "prefixes">,
): void {
  for (let index = 0; index < prefixes.length; index++) {
    if (prefixes[index] === 0) continue;
    const size = prefixes[index] & MAX_PREFIX;
    if (index === 0 || size !== prefixes[index]) throw unsoundPrefix(input);
    const at = firstString + index;
    // What the previous string shared itself is known to be ASCII.
    const prefix = asciiStart(strings[at - 1], size, prefixes[index - 1] | 0);
    if (prefix === undefined) throw unsoundPrefix(input);
    const piece = strings[at];
    const whole = typeof piece === "string" ? prefix + piece : joinBytes(utf8Of(prefix), piece);
    // A character takes at most three bytes, so few strings need to be measured.
    if (3 * whole.length > limits.maxStrLength) limits.checkString(sizeOf(whole));
    strings[at] = whole;
  }
}

/** The first `size` characters, if they are there and all ASCII. */
function asciiStart(text: Text, size: number, checked: number): string | undefined {
  if (size > text.length) return undefined;
  const characters = typeof text === "string" ? text : readLatin1(text, 0, size);
  // Once `characters.charCodeAt` has met five kinds of string, V8 looks it up anew for each character.
  const { charCodeAt } = String.prototype;
  for (let index = checked; index < size; index++) {
    if (charCodeAt.call(characters, index) >= 0x80) return undefined;
  }
  return characters.slice(0, size);
}

function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const whole = new Uint8Array(first.length + second.length);
  whole.set(first);
  whole.set(second, first.length);
  return whole;
}

function sizeOf(text: Text): number {
  return typeof text === "string" ? utf8Of(text).length : text.length;
}

function unsoundPrefix(input: Input): Error {
  return input.error("invalid", "a string shares what the one before it lacks");
}
