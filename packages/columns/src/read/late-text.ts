// Making strings is a third of the work of reading a log, so a reader of some fields or values makes only those it takes,
// and a printer as few as it can.
import { findZero, type RunPrinter, type ValueReader } from "@binjson/core/internal";
import type { Column } from "./column.ts";
import { type Joined, joined } from "./joined.ts";
import { PrefixCursor } from "./prefix-cursor.ts";
import { addPrefixes, readPieces, type Text, wrongStringCount } from "./text.ts";

/** Knows where each piece of a block's text stands, and makes strings of them on demand. */
export class LateText {
  /** It has holes where no string is made yet. */
  readonly strings: Text[];
  private readonly reader: ValueReader;
  /** Where each piece starts, and then where the last ends. */
  private readonly starts: Uint32Array;

  /** Passes the rest of the block, which must be `count` pieces. */
  constructor(reader: ValueReader, count: number) {
    const { input } = reader;
    if (count > input.end - input.offset) throw wrongStringCount(input, count);
    this.reader = reader;
    this.starts = new Uint32Array(count + 1);
    this.starts[0] = input.offset;
    for (let index = 0; index < count; index++) this.starts[index + 1] = findZero(input, this.starts[index]) + 1;
    if (this.starts[count] !== input.end) throw wrongStringCount(input, count);
    input.offset = input.end;
    this.strings = new Array(count);
  }

  /** Makes the string at this position among the block's, which is one of the column's. */
  make(column: Column, position: number): Text {
    column.joined ??= this.join(column);
    const text = column.joined?.at(position - column.firstString);
    // Whatever is unusual is left to `fill`, which knows what to do with it.
    if (text === undefined) this.fill(column);
    else this.strings[position] = text;
    return this.strings[position];
  }

  /** Tells a string as bytes, without making it. Gives false if it must be made after all. */
  tell(printer: RunPrinter, column: Column, position: number): boolean {
    const { input, limits } = this.reader;
    const { firstString, prefixes } = column;
    const index = position - firstString;
    column.cursor ??= new PrefixCursor();
    if (prefixes[0] !== 0 || !column.cursor.seek(index, prefixes, input.bytes, this.starts, firstString)) return false;
    const shared = prefixes[index] | 0;
    const start = this.starts[position];
    const end = this.starts[position + 1] - 1;
    if (shared + end - start > limits.maxStrLength) return false;
    return printer.bytes(position, column.cursor.prefix, shared, input.view, start, end);
  }

  /** Makes all the strings of a column. */
  fill({ firstString, prefixes }: Column): void {
    const { reader, starts, strings } = this;
    const { input } = reader;
    reader.text.forget();
    input.offset = starts[firstString];
    const pieces = readPieces(reader, prefixes.length, starts[firstString + prefixes.length]);
    input.offset = input.end;
    addPrefixes(reader, pieces, { firstString: 0, prefixes });
    for (let index = 0; index < pieces.length; index++) strings[firstString + index] = pieces[index];
  }

  private join({ firstString, prefixes }: Column): Joined | undefined {
    return joined(this.reader, this.starts.subarray(firstString, firstString + prefixes.length + 1), prefixes);
  }
}
