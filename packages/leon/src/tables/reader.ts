import type { Input, ReadShape, ValueReader } from "@binjson/core/internal";
import type { Dialect } from "../dialect.ts";
import { readIndex, readLength, readWidth } from "../items/integers.ts";
import type { StringReader } from "../items/strings.ts";
import { Tag } from "../tags.ts";

export interface Layout {
  readonly keys: string[];
  /** Found when an object first uses the layout. */
  shape: ReadShape | undefined;
}

/** One message's strings and layouts. */
export class Tables {
  private readonly input: Input;
  private readonly strings: (string | Uint8Array)[] = [];
  private readonly layouts: Layout[] = [];
  private stringWidth = Tag.Uint8;
  private layoutWidth = Tag.Uint8;

  constructor({ input, limits, text, dialect, strings }: ValueReader & { dialect: Dialect; strings: StringReader }) {
    this.input = input;
    if (input.skipIf(Tag.NoTable)) return;
    this.stringWidth = readWidth(input, dialect);
    const stringCount = readIndex(input, this.stringWidth);
    limits.claim(stringCount);
    while (this.strings.length < stringCount) this.strings.push(strings.read());

    if (input.skipIf(Tag.NoTable)) return;
    this.layoutWidth = readWidth(input, dialect);
    const layoutCount = readIndex(input, this.layoutWidth);
    limits.claim(layoutCount);
    while (this.layouts.length < layoutCount) {
      const keyCount = readLength(input, dialect);
      limits.checkMap(keyCount);
      limits.claim(keyCount);
      const keys = new Array<string>(keyCount);
      for (let index = 0; index < keyCount; index++) keys[index] = text.require(this.readString());
      this.layouts.push({ keys, shape: undefined });
    }
  }

  /** Reads a string's index, and gives the string. */
  readString(): string | Uint8Array {
    const start = this.input.offset;
    const index = readIndex(this.input, this.stringWidth);
    if (index < this.strings.length) return this.strings[index];
    throw this.input.error("invalid", `the string table has no index ${index}`, start);
  }

  readLayout(): Layout {
    const start = this.input.offset;
    const index = readIndex(this.input, this.layoutWidth);
    if (index < this.layouts.length) return this.layouts[index];
    throw this.input.error("invalid", `the layout table has no index ${index}`, start);
  }
}
