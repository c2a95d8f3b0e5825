import { borrowScratch, type Output, returnScratch, writeVarint } from "@binjson/core/internal";
import { Layout, SIGNATURE, VERSION } from "../tags.ts";
import { writeColumns } from "./columns.ts";
import type { Draft } from "./draft.ts";
import { writeItems } from "./items.ts";

/** A message with fewer values has nothing to gain by columns. */
const COLUMNS_FROM = 48;
/** From here on, columns compress better even where they are larger. */
const ALWAYS_COLUMNS_FROM = 2048;

/** Writes a draft of one value or more, in the layout that suits it. */
export function writeBlock(output: Output, draft: Draft): void {
  const body = borrowScratch();
  try {
    const values = draft.count > 1 ? ALWAYS_COLUMNS_FROM : draft.kinds.offset;
    if (values >= COLUMNS_FROM) writeColumns(body, draft);
    const columnsEnd = body.offset;
    if (values < ALWAYS_COLUMNS_FROM) writeItems(body, draft);
    const itemsSize = body.offset - columnsEnd;
    const isItem = columnsEnd === 0 || (itemsSize > 0 && itemsSize < columnsEnd);
    const bytes = isItem ? body.viewFrom(columnsEnd) : body.bytes.subarray(0, columnsEnd);
    output.writeTagged8(SIGNATURE, (VERSION << 4) | (isItem ? Layout.Item : Layout.Columns));
    writeVarint(output, bytes.length);
    output.writeBytes(bytes);
  } finally {
    returnScratch(body);
  }
}
