import { utf8Of, type ValueReader } from "@binjson/core/internal";
import { noValues } from "../numbers.ts";
import { MAX_PREFIX } from "../tags.ts";

export type Text = string | Uint8Array;

/** A string keeps the part that it was cut from alive, and one wide character slows a whole part. */
const PART_SIZE = 4096;

/** Reads the rest of the block as strings that each end with a zero byte. They must be `count`. */
export function readPieces({ input, text, limits }: ValueReader, count: number): Text[] {
  const { bytes, end } = input;
  const pieces = noValues<Text>();
  while (input.offset < end && pieces.length < count && bytes[end - 1] === 0) {
    const start = input.offset;
    const stop = bytes.indexOf(0, Math.min(start + PART_SIZE, end - 1));
    const part = stop - start <= limits.maxStrLength ? text.decode(start, stop) : undefined;
    if (part !== undefined) cut(part, pieces);
    else
      for (; input.offset <= stop; input.offset++)
        pieces.push(text.read(bytes.indexOf(0, input.offset) - input.offset));
    input.offset = stop + 1;
  }
  if (input.offset < end || pieces.length !== count) {
    throw input.error("invalid", `the text does not hold the ${count} strings that the columns need`);
  }
  return pieces;
}

/** Quicker than `split`, which calls into the runtime and makes an array. */
function cut(part: string, pieces: Text[]): void {
  let start = 0;
  for (let end = part.indexOf("\0"); end >= 0; end = part.indexOf("\0", start)) {
    pieces.push(part.slice(start, end));
    start = end + 1;
  }
  pieces.push(part.slice(start));
}

/** Puts before each piece of a column, from `first` on, what it shares with the string before it. */
export function addPrefixes(
  { input, limits }: ValueReader,
  pieces: Text[],
  first: number,
  prefixes: Float64Array,
): void {
  for (let index = 0; index < prefixes.length; index++) {
    if (prefixes[index] === 0) continue;
    const size = prefixes[index] & MAX_PREFIX;
    const last = index > 0 && pieces[first + index - 1];
    const piece = pieces[first + index];
    let isSound = typeof last === "string" && typeof piece === "string" && size === prefixes[index];
    // What the last one shared was checked then.
    for (let at = prefixes[index - 1] | 0; isSound && at < size; at++)
      isSound = String.prototype.charCodeAt.call(last, at) < 0x80;
    if (!isSound) throw input.error("invalid", "a string shares what the one before it lacks");
    const whole = (last as string).slice(0, size) + piece;
    if (3 * whole.length > limits.maxStrLength) limits.checkString(utf8Of(whole).length);
    pieces[first + index] = whole;
  }
}
