import type { Output, Shape } from "@binjson/core/internal";
import type { Dialect } from "./dialect.ts";
import { sizeOf, widthFor, writeIndex, writeInteger } from "./integers.ts";
import { writeString } from "./strings.ts";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";

/** In the draft of a value, each index takes this many bytes, since its width is known only at the end. */
const DRAFT_INDEX_SIZE = 4;

/** Gathers one message's strings and layouts while its value is drafted, then writes the tables and the value. */
export class TableWriter {
  private readonly strings = new Map<string, number>();
  private readonly layouts: number[][] = [];
  private readonly layoutsByKeys = new Map<string, number>();
  /** Spares an object of a known shape the look-up of each key. */
  private readonly layoutsByShape = new Map<Shape, number>();
  /** Where the draft has a tag that an index follows. */
  private readonly references: number[] = [];

  draftString(draft: Output, text: string): void {
    this.draftReference(draft, Tag.String, this.stringIndex(text));
  }

  draftLayout(draft: Output, shape: Shape, keys: string[]): void {
    let index = this.layoutsByShape.get(shape);
    if (index === undefined) {
      index = this.layoutIndex(keys);
      if (shape.looseKeys === undefined) this.layoutsByShape.set(shape, index);
    }
    this.draftReference(draft, Tag.Object, index);
  }

  private draftReference(draft: Output, tag: Tag, index: number): void {
    this.references.push(draft.offset);
    draft.writeTagged32(tag, index, LITTLE_ENDIAN);
  }

  private stringIndex(text: string): number {
    let index = this.strings.get(text);
    if (index === undefined) {
      index = this.strings.size;
      this.strings.set(text, index);
    }
    return index;
  }

  private layoutIndex(keys: string[]): number {
    const layout = keys.map((key) => this.stringIndex(key));
    const name = layout.join();
    let index = this.layoutsByKeys.get(name);
    if (index === undefined) {
      index = this.layouts.push(layout) - 1;
      this.layoutsByKeys.set(name, index);
    }
    return index;
  }

  writeMessage(output: Output, draft: Output, dialect: Dialect): void {
    const { strings, layouts } = this;
    // Without a string table there could be no layout table.
    if (layouts.length > 0 && strings.size === 0) this.stringIndex("");
    const stringWidth = widthFor(strings.size);
    writeTableHeader(output, dialect, strings.size);
    for (const text of strings.keys()) writeString(output, dialect, text);
    if (strings.size > 0) writeTableHeader(output, dialect, layouts.length);
    for (const layout of layouts) {
      writeInteger(output, dialect, layout.length);
      for (const index of layout) writeIndex(output, stringWidth, index);
    }
    this.writeValue(output, draft, sizeOf(stringWidth), sizeOf(widthFor(layouts.length)));
  }

  /** Copies the draft, without the unused high bytes of each index. */
  private writeValue(output: Output, draft: Output, stringSize: number, layoutSize: number): void {
    const source = draft.bytes;
    let to = output.reserve(draft.offset);
    const target = output.bytes;
    let from = 0;
    for (const reference of this.references) {
      const end = reference + 1 + (source[reference] === Tag.String ? stringSize : layoutSize);
      if (end - from > BULK_COPY_FROM) {
        target.set(source.subarray(from, end), to);
        to += end - from;
      } else {
        while (from < end) target[to++] = source[from++];
      }
      from = reference + 1 + DRAFT_INDEX_SIZE;
    }
    output.offset = to;
    output.writeBytes(source.subarray(from, draft.offset));
  }
}

/** Below this many bytes, the loop beats making a view. */
const BULK_COPY_FROM = 48;

function writeTableHeader(output: Output, dialect: Dialect, count: number): void {
  if (count === 0) output.writeU8(Tag.NoTable);
  else writeInteger(output, dialect, count);
}
