import {
  borrowScratch,
  isStackOverflow,
  type Output,
  Refusal,
  returnScratch,
  writeVarint,
} from "@binjson/core/internal";
import { Layout, SIGNATURE, VERSION } from "../tags.ts";
import { writeColumns } from "./columns.ts";
import { type Draft, tooLarge } from "./draft.ts";
import { writeItems } from "./items.ts";

/** A message with fewer values has nothing to gain by columns. */
const COLUMNS_FROM = 48;
/** From here on, columns compress better even where they are larger. */
const ALWAYS_COLUMNS_FROM = 2048;

/** Writes a draft of one value or more, in the layout that suits it. */
export function writeBlock(output: Output, draft: Draft): void {
  const body = borrowScratch();
  try {
    const layout = writeBody(body, draft);
    output.writeTagged8(SIGNATURE, (VERSION << 4) | layout);
    writeVarint(output, body.offset);
    output.writeBytes(body.viewFrom(0));
  } catch (error) {
    if (isStackOverflow(error)) throw new Refusal("depth", "nesting deeper than the call stack", "flatten the value");
    // Engines cap the size of a Map and of an array.
    throw error instanceof RangeError ? tooLarge() : error;
  } finally {
    returnScratch(body);
  }
}

function writeBody(body: Output, draft: Draft): Layout {
  if (draft.count === 1 && draft.size < COLUMNS_FROM) {
    writeItems(body, draft);
    return Layout.Item;
  }
  writeColumns(body, draft);
  if (draft.count > 1 || draft.size >= ALWAYS_COLUMNS_FROM) return Layout.Columns;
  return replaceIfSmaller(body, draft) ? Layout.Item : Layout.Columns;
}

/** Writes the draft as items too, and keeps them in place of the columns if they take fewer bytes. */
function replaceIfSmaller(body: Output, draft: Draft): boolean {
  const columnsSize = body.offset;
  writeItems(body, draft);
  const itemsSize = body.offset - columnsSize;
  if (itemsSize < columnsSize) body.bytes.copyWithin(0, columnsSize, body.offset);
  body.offset = Math.min(itemsSize, columnsSize);
  return itemsSize < columnsSize;
}
