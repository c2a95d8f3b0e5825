import { DEFAULT_MAX_EMPTY_ITEMS, type Output, writeVarint } from "@binjson/core/internal";
import { numbersOf } from "../numbers.ts";
import { type Arrangement, arrange } from "./arrange.ts";
import type { Column } from "./column.ts";
import type { Draft } from "./draft.ts";
import { writeScalar } from "./items.ts";
import { writeIntegers, writeNumbers, writeVarints, writeWithoutDeltas } from "./sequences.ts";
import { cutPrefixes, writePieces } from "./text.ts";

/** Writes the body of a block of columns, which never claims more values for its bytes than a decoder allows by default. */
export function writeColumns(output: Output, draft: Draft): void {
  const start = output.offset;
  for (let padding = 0; ; ) {
    const arrangement = arrange(draft);
    new BodyWriter(output, padding).write(draft.count, arrangement);
    const expansion = draft.size + arrangement.members.length - (output.offset - start);
    if (expansion <= DEFAULT_MAX_EMPTY_ITEMS) return;
    padding += expansion - DEFAULT_MAX_EMPTY_ITEMS;
    output.offset = start;
  }
}

/** Spells an arrangement, which it uses up. */
class BodyWriter {
  private readonly output: Output;
  /** How many more bytes than it needs it is still to spend. */
  private padding: number;

  constructor(output: Output, padding: number) {
    this.output = output;
    this.padding = padding;
  }

  write(count: number, { columns, keys, fieldColumns, headers, members }: Arrangement): void {
    const { output } = this;
    for (const each of [count, columns.length, fieldColumns.length, headers.length]) writeVarint(output, each);
    for (const header of headers) writeVarint(output, header);
    const sizes = columns.map(({ kinds }) => kinds.length);
    writeWithoutDeltas(output, numbersOf(sizes));
    writeIntegers(output, numbersOf(fieldColumns));
    this.writePadded(members, writeIntegers);
    const all = [keys, ...columns];
    for (const column of all) this.writeColumn(column);
    for (const { newStrings } of all) writePieces(output, newStrings);
  }

  private writeColumn({ kinds, lengths, numbers, repeats, newStrings, items }: Column): void {
    const { output } = this;
    this.writePadded(kinds, writeWithoutDeltas);
    writeWithoutDeltas(output, numbersOf(lengths));
    writeNumbers(output, numbersOf(numbers));
    writeWithoutDeltas(output, numbersOf(repeats));
    writeWithoutDeltas(output, cutPrefixes(newStrings));
    for (const item of items) writeScalar(output, item);
  }

  /** While padding is owed, spells the sequence out as varints. */
  private writePadded(values: number[], writePacked: (output: Output, values: Float64Array) => void): void {
    const { output } = this;
    const start = output.offset;
    writePacked(output, numbersOf(values));
    if (this.padding <= 0 || values.length === 0) return;
    const packedEnd = output.offset;
    output.offset = start;
    writeVarints(output, numbersOf(values));
    this.padding -= output.offset - packedEnd;
  }
}
