import { DEFAULT_MAX_EMPTY_ITEMS, type Output, writeVarint } from "@binjson/core/internal";
import { numbersOf } from "../numbers.ts";
import { Arrangement } from "./arrange.ts";
import type { Draft } from "./draft.ts";
import { writeScalar } from "./items.ts";
import { writeIntegers, writeNumbers, writeVarints, writeWithoutDeltas } from "./sequences.ts";
import { cutPrefixes, writePieces } from "./text.ts";

/** Writes the body of a block of columns, which never claims more values for its bytes than a decoder allows by default. */
export function writeColumns(output: Output, draft: Draft): void {
  const start = output.offset;
  for (let padding = 0; ; ) {
    const arrangement = new Arrangement(draft);
    writeArrangement(output, draft.count, arrangement, padding);
    const expansion = draft.size + arrangement.members.length - (output.offset - start);
    if (expansion <= DEFAULT_MAX_EMPTY_ITEMS) return;
    padding += expansion - DEFAULT_MAX_EMPTY_ITEMS;
    output.offset = start;
  }
}

/** Uses the arrangement up. `padding` is how many more bytes than it needs it is to spend. */
function writeArrangement(output: Output, count: number, arrangement: Arrangement, padding: number): void {
  const { columns, keys, fieldColumns, headers, members } = arrangement;
  let owed = padding;

  /** While padding is owed, spells the sequence out as varints. */
  function writePadded(values: number[], writePacked: typeof writeIntegers): void {
    const start = output.offset;
    writePacked(output, numbersOf(values));
    if (owed <= 0 || values.length === 0) return;
    const packedEnd = output.offset;
    output.offset = start;
    writeVarints(output, numbersOf(values));
    owed -= output.offset - packedEnd;
  }

  for (const each of [count, columns.length, fieldColumns.length, headers.length]) writeVarint(output, each);
  for (const header of headers) writeVarint(output, header);
  writeWithoutDeltas(output, numbersOf(columns.map(({ kinds }) => kinds.length)));
  writeIntegers(output, numbersOf(fieldColumns));
  writePadded(members, writeIntegers);
  const all = [keys, ...columns];
  for (const { kinds, lengths, numbers, repeats, newStrings, items } of all) {
    writePadded(kinds, writeWithoutDeltas);
    writeWithoutDeltas(output, numbersOf(lengths));
    writeNumbers(output, numbersOf(numbers));
    writeWithoutDeltas(output, numbersOf(repeats));
    writeWithoutDeltas(output, cutPrefixes(newStrings));
    for (const item of items) writeScalar(output, item);
  }
  for (const { newStrings } of all) writePieces(output, newStrings);
}
