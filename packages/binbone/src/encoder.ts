import type { Hook } from "@binjson/core";
import {
  BaseEncoder,
  choiceOption,
  type Fields,
  isInt32,
  isInteger,
  isPlainArray,
  isPlainObject,
  plainKeys,
  plainValues,
  Refusal,
  type Shape,
  ValueWriter,
  varintHeader,
  zigzag,
} from "@binjson/core/internal";
import type { EncodeOptions } from "./options.ts";
import { missingValue, refusedNull } from "./refusals.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";

const NULLS = ["error", "omit"] as const;
const STRING = /* @__PURE__ */ varintHeader(Tag.String);
const KEY = /* @__PURE__ */ varintHeader();

/** The common half of `Encoder`. It stands alone so that `encode` does not bring the `write…` methods into a bundle. */
export class ValueEncoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(options));
  }
}

export class Writer extends ValueWriter {
  protected omitsNulls: boolean;

  constructor(options: EncodeOptions) {
    super(FORMAT, options);
    this.omitsNulls = omitsNulls(options);
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    // Core's advice for a message that is left out is to pass null.
    if (replacer !== undefined) super.writeMessage(value, replacer);
    else if (!this.writeValue(value, "", 0, this.shapes.top)) throw missingValue();
  }

  protected writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.output.writeTagged8(Tag.Boolean, value ? 1 : 0);
    else if (value === null) return this.omitNull(depth);
    else if (isPlainArray(value)) this.writeArray(value, depth, parent);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, parent);
    else {
      // A `toJSON` may give a null, which is then omitted too.
      const start = this.output.offset;
      return this.writeRare(value, key, depth, parent) && this.output.offset > start;
    }
    return true;
  }

  private omitNull(depth: number): false {
    if (this.omitsNulls && depth > 0) return false;
    throw refusedNull();
  }

  protected writeString(text: string): void {
    this.output.writeText(text, STRING);
  }

  spellKey(key: string): void {
    this.output.writeText(key, KEY);
  }

  protected writeNumber(value: number): void {
    const { output } = this;
    if (isInt32(value)) output.writeTaggedVarint(Tag.Int, ((value << 1) ^ (value >> 31)) >>> 0);
    else if (isInteger(value)) output.writeTaggedVarint(Tag.Int, zigzag(value));
    else output.writeTaggedF64(Tag.Double, value, LITTLE_ENDIAN);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    const { length } = array;
    this.nesting.enter(array, depth);
    this.output.writeTaggedVarint(Tag.Array, length);
    this.writeItems(array, length, depth + 1, parent);
  }

  protected writeItems(array: unknown[], length: number, depth: number, parent: Shape): void {
    let index = 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "number") this.writeNumber(item);
        else if (!this.writeValue(item, index, depth, parent)) throw missingValue();
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  protected writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
    const { output } = this;
    this.nesting.enter(object, depth);
    const root = this.shapes.startFor(parent, keys);
    const start = output.offset;
    output.writeTaggedVarint(Tag.Object, keys.length);
    const bodyStart = output.offset;
    let count = keys.length;
    const writeRow = this.rowWriterFor(root, keys, depth);
    if (writeRow) {
      count = writeRow(this, object, depth + 1);
    } else {
      const values = plainValues(object, keys, root);
      let index = 0;
      try {
        for (let shape = root; index < keys.length; index++) {
          const key = keys[index];
          const keyStart = output.offset;
          shape = this.shapes.writeKey(output, shape, key, this);
          const value = values[index];
          if (typeof value === "string") this.writeString(value);
          else if (typeof value === "number") this.writeNumber(value);
          else if (!this.writeValue(value, key, depth + 1, shape)) {
            output.offset = keyStart;
            count--;
          }
        }
      } catch (error) {
        throw Refusal.within(error, object, keys[index]);
      }
    }
    if (count !== keys.length) this.recount(start + 1, bodyStart, count);
  }

  private recount(start: number, bodyStart: number, count: number): void {
    this.output.rewriteHeader(start, bodyStart, () => this.output.writeVarint(count));
  }

  /** Always a varint, since the original library misreads the ids of fixed widths. */
  protected writeBigInt(value: bigint): void {
    this.output.writeTaggedVarint(Tag.Int, zigzag(value));
  }

  protected writeBinary(bytes: Uint8Array): void {
    this.output.writeTaggedVarint(Tag.Bytes, bytes.length);
    this.output.writeBytes(bytes);
  }
}

export function omitsNulls({ nulls }: EncodeOptions): boolean {
  return choiceOption("nulls", nulls, NULLS) === "omit";
}
