// Making strings is a third of the work of reading a log, so a reader of some fields or values makes only those it takes.
import type { ValueReader } from "@binjson/core/internal";
import { MAX_PREFIX } from "../tags.ts";
import type { Column } from "./column.ts";
import { addPrefixes, asciiStart, readPieces, type Text, wrongStringCount } from "./text.ts";

/** Knows where each piece of a block's text stands, and makes the strings of a column, or one of them, on demand. */
export class LateText {
  /** It has holes where no string is made yet. */
  readonly strings: Text[];
  /** Whether so few values are built that their strings are best made one by one. */
  isSparse = false;
  private readonly reader: ValueReader;
  /** Where each piece starts, and then where the last ends. */
  private readonly starts: Uint32Array;
  /** How many more steps single strings may take back to their prefixes. This keeps the work linear. */
  private steps: number;

  /** Passes the rest of the block, which must be `count` pieces. */
  constructor(reader: ValueReader, count: number) {
    const { input } = reader;
    if (count > input.end - input.offset) throw wrongStringCount(input, count);
    this.reader = reader;
    this.starts = new Uint32Array(count + 1);
    this.starts[0] = input.offset;
    const found = findStarts(input.bytes, input.offset, input.end, this.starts);
    if (found !== count || this.starts[count] !== input.end) throw wrongStringCount(input, count);
    input.offset = input.end;
    this.strings = new Array(count);
    this.steps = 2 * count;
  }

  /** Makes the string at this position among the block's, which is one of the column's. */
  make(column: Column, position: number): Text {
    // Its window on the input only ever moves forward.
    this.reader.text.forget();
    const text = this.isSparse ? this.single(column, position) : undefined;
    if (text === undefined) this.fill(column);
    else this.strings[position] = text;
    return this.strings[position];
  }

  /** Makes all the strings of a column. */
  fill({ firstString, prefixes }: Column): void {
    const { reader, starts, strings } = this;
    const { input } = reader;
    reader.text.forget();
    input.offset = starts[firstString];
    const pieces = readPieces(reader, prefixes.length, starts[firstString + prefixes.length]);
    addPrefixes(reader, pieces, { firstString: 0, prefixes });
    for (let index = 0; index < pieces.length; index++) strings[firstString + index] = pieces[index];
    input.offset = input.end;
  }

  /** Gives nothing for a string that is in any way unusual, since `fill` knows what to do with it. */
  private single({ firstString, prefixes }: Column, position: number): string | undefined {
    const { starts, strings } = this;
    const { input, text, limits } = this.reader;
    const [start, end] = [starts[position], starts[position + 1] - 1];
    let missing = prefixes[position - firstString];
    if ((missing & MAX_PREFIX) !== missing || missing + end - start > limits.maxStrLength) return undefined;
    let whole = text.decode(start, end);
    for (let at = position - 1; missing > 0 && whole !== undefined; at--) {
      if (at < firstString || --this.steps < 0) return undefined;
      const known: Text | undefined = strings[at];
      const shared = known === undefined ? prefixes[at - firstString] : 0;
      if (shared >= missing) continue;
      if ((shared & MAX_PREFIX) !== shared) return undefined;
      const part = asciiStart(known ?? input.bytes.subarray(starts[at], starts[at + 1] - 1), missing - shared, 0);
      whole = part === undefined ? undefined : part + whole;
      missing = shared;
    }
    return whole;
  }
}

/** Notes the place after each zero byte, and gives how many there are. */
function findStarts(bytes: Uint8Array, start: number, end: number, starts: Uint32Array): number {
  let found = 0;
  for (let at = start; at < end; at++) if (bytes[at] === 0) starts[++found] = at + 1;
  return found;
}
