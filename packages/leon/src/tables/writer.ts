import type { Output, WriteShape } from "@binjson/core/internal";
import type { Dialect } from "../dialect.ts";
import { sizeOf, widthFor, writeIndex, writeInteger } from "../items/integers.ts";
import { writeString } from "../items/strings.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { StringTable } from "./string-table.ts";

/**
 * An index's width is known only at the end. So in the draft, a reference is its tag, its index in four bytes, and the
 * offset of the next reference in four more.
 */
const LINK_AT = 5;
const REFERENCE_SIZE = 9;
/** Up to this many layouts are searched one by one, which spares a small message a `Map`. */
const FEW_LAYOUTS = 16;

let serial = 0;
const idleStrings: StringTable[] = [];

/** Gathers one message's strings and layouts while its value is drafted, then writes the tables and the value. */
export class TableWriter {
  private readonly strings = idleStrings.pop() ?? new StringTable();
  private readonly layouts: number[][] = [];
  private layoutsByKeys: Map<string, number> | undefined = undefined;
  private readonly serial = ++serial;
  private firstReference = 0;
  private lastReference = -1;

  release(): void {
    this.strings.clear();
    if (idleStrings.length === 0) idleStrings.push(this.strings);
  }

  draftString(draft: Output, text: string): void {
    this.draftReference(draft, Tag.String, this.strings.indexOf(text));
  }

  draftLayout(draft: Output, shape: WriteShape, keys: string[]): void {
    // The shape remembers its layout in this message, which spares the look-up of each key.
    if (shape.layoutSerial !== this.serial) {
      shape.layoutId = this.layoutIndex(keys);
      shape.layoutSerial = this.serial;
    }
    this.draftReference(draft, Tag.Object, shape.layoutId);
  }

  private draftReference(draft: Output, tag: Tag, index: number): void {
    const at = draft.claim(REFERENCE_SIZE);
    const { view } = draft;
    view.setUint8(at, tag);
    view.setUint32(at + 1, index, IS_LITTLE_ENDIAN);
    if (this.lastReference < 0) this.firstReference = at;
    else view.setUint32(this.lastReference + LINK_AT, at, IS_LITTLE_ENDIAN);
    this.lastReference = at;
  }

  private layoutIndex(keys: string[]): number {
    const { layouts } = this;
    const layout = keys.map((key) => this.strings.indexOf(key));
    if (layouts.length < FEW_LAYOUTS) {
      const found = layouts.findIndex(
        (other) => other.length === layout.length && other.every((index, at) => index === layout[at]),
      );
      return found < 0 ? layouts.push(layout) - 1 : found;
    }
    this.layoutsByKeys ??= new Map(layouts.map((other, index) => [other.join(), index]));
    const name = layout.join();
    let index = this.layoutsByKeys.get(name);
    if (index === undefined) {
      index = layouts.push(layout) - 1;
      this.layoutsByKeys.set(name, index);
    }
    return index;
  }

  writeMessage(output: Output, draft: Output, dialect: Dialect): void {
    const { layouts } = this;
    const { strings } = this.strings;
    // Without a string table there could be no layout table.
    if (layouts.length > 0 && strings.length === 0) this.strings.indexOf("");
    const stringWidth = widthFor(strings.length);
    writeTableHeader(output, dialect, strings.length);
    for (const text of strings) writeString(output, dialect, text);
    if (strings.length > 0) writeTableHeader(output, dialect, layouts.length);
    for (const layout of layouts) {
      writeInteger(output, dialect, layout.length);
      for (const index of layout) writeIndex(output, stringWidth, index);
    }
    this.writeValue(output, draft, sizeOf(stringWidth), sizeOf(widthFor(layouts.length)));
  }

  /** Copies the draft, without the links and the unused high bytes of each index. */
  private writeValue(output: Output, draft: Output, stringSize: number, layoutSize: number): void {
    const { bytes, view } = draft;
    let to = output.reserve(draft.offset);
    let from = 0;
    for (
      let at = this.firstReference;
      from <= this.lastReference;
      at = view.getUint32(at + LINK_AT, IS_LITTLE_ENDIAN)
    ) {
      to = copy(bytes, from, at, output.bytes, to);
      output.bytes[to] = bytes[at];
      // What comes next covers the high bytes.
      output.view.setInt32(to + 1, view.getInt32(at + 1, IS_LITTLE_ENDIAN), IS_LITTLE_ENDIAN);
      to += 1 + (bytes[at] === Tag.String ? stringSize : layoutSize);
      from = at + REFERENCE_SIZE;
    }
    output.offset = copy(bytes, from, draft.offset, output.bytes, to);
  }
}

/** Below this many bytes, the loop beats making a view. */
const BULK_COPY_FROM = 48;

function copy(source: Uint8Array, start: number, end: number, target: Uint8Array, to: number): number {
  if (end - start >= BULK_COPY_FROM) target.set(source.subarray(start, end), to);
  else for (let at = start; at < end; at++) target[to + at - start] = source[at];
  return to + end - start;
}

function writeTableHeader(output: Output, dialect: Dialect, count: number): void {
  if (count === 0) output.writeU8(Tag.NoTable);
  else writeInteger(output, dialect, count);
}
