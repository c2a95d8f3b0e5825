import type { WireItem } from "@binjson/core";
import { Coding } from "../tags.ts";
import type { ItemLister } from "./items.ts";
import { columnNames } from "./names.ts";
import type { Survey } from "./survey.ts";

const CODINGS = ["varints", "same", "floats", "runs", "signed", "deltas", "decimals", "patched"];

/** Lists the body of a block of columns. */
export function* listColumns(survey: Survey, bodyStart: number, items: ItemLister): Generator<WireItem> {
  const { input, headersEnd, parts, block, pieceCounts } = survey;
  if (headersEnd === undefined) return;
  yield group(bodyStart, headersEnd - bodyStart, 1, "counts and shapes");

  const names = block ? columnNames(block) : [];
  const textSizes = block ? textSizesOf(survey) : [];
  let columnsSeen = 0;
  for (const part of parts) {
    const { start } = part;
    if ("items" in part) {
      yield* items.list(start, part.items, 2);
    } else if ("sequence" in part) {
      const type = `${part.sequence} as ${codingAt(input.bytes, start)}`;
      yield group(start, part.end - start, columnsSeen === 0 ? 1 : 2, type, { bodySize: part.end - start });
    } else {
      const index = columnsSeen++;
      const column = group(start, 0, 1, titleOf(index), { count: part.values });
      if (part.end !== undefined) column.bodySize = part.end - start + (textSizes[index] ?? 0);
      if (names[index - 1] !== undefined) column.field = names[index - 1];
      yield column;
    }
  }

  let offset = survey.columnsEnd;
  for (const [index, size] of textSizes.entries()) {
    if (size > 0)
      yield group(offset, size, 1, `text of ${titleOf(index)}`, { bodySize: size, count: pieceCounts[index] });
    offset += size;
  }
}

function group(offset: number, size: number, depth: number, type: string, details?: Partial<WireItem>): WireItem {
  return { offset, size, depth, kind: "group", type, isKey: false, ...details };
}

/** The keys stand before column 0. */
function titleOf(index: number): string {
  return index === 0 ? "keys" : `column ${index - 1}`;
}

/** How many bytes of the text each column has. */
function textSizesOf({ input, columnsEnd, pieceCounts }: Survey): number[] {
  let end = columnsEnd;
  return pieceCounts.map((count) => {
    const start = end;
    for (let left = count; left > 0; left--) end = input.bytes.indexOf(0, end) + 1;
    return end - start;
  });
}

/** The coding of a sound sequence, with that of the first one inside it where that follows at once. */
function codingAt(bytes: Uint8Array, at: number): string {
  const coding = bytes[at];
  const name = CODINGS[coding];
  if (coding === Coding.Decimals) return `${name} (${bytes[at + 1]}) of ${codingAt(bytes, at + 2)}`;
  if (coding === Coding.Signed || coding === Coding.Deltas) return `${name} of ${codingAt(bytes, at + 1)}`;
  return name;
}
