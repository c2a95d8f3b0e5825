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
  varintSize,
  zigzag,
} from "@binjson/core/internal";
import type { EncodeOptions } from "./options.ts";
import { missingValue, refusedNull } from "./refusals.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";

const NULLS = ["error", "omit"] as const;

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

  private writeString(text: string): void {
    const { output } = this;
    const room = 1 + varintSize(text.length);
    const size = output.stageUtf8(text, room);
    if (size < 0x80) output.commitTagged(Tag.String, size);
    else this.commitLongString(size, room);
  }

  private commitLongString(size: number, room: number): void {
    const { output } = this;
    output.restage(size, room, 1 + varintSize(size));
    output.writeTaggedVarint(Tag.String, size);
    output.offset += size;
  }

  /** A string without its type id. */
  spellKey(key: string): void {
    const { output } = this;
    const room = varintSize(key.length);
    const size = output.stageUtf8(key, room);
    output.restage(size, room, varintSize(size));
    output.writeVarint(size);
    output.offset += size;
  }

  private writeNumber(value: number): void {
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
    const start = output.offset;
    output.writeTaggedVarint(Tag.Object, keys.length);
    const bodyStart = output.offset;
    const count = this.writeFields(
      object,
      keys,
      plainValues(object, keys),
      depth + 1,
      this.shapes.start(parent, keys.length),
    );
    if (count !== keys.length) this.recount(start + 1, bodyStart, count);
  }

  /** Returns how many were not left out. */
  private writeFields(object: Fields, keys: string[], values: unknown[], depth: number, root: Shape): number {
    let count = 0;
    let index = 0;
    try {
      for (let shape = root; index < keys.length; index++) {
        const { output } = this;
        const key = keys[index];
        const keyStart = output.offset;
        shape = shape.repeat(output, key) ?? this.shapes.writeKey(output, shape, key, this);
        if (this.writeValue(values[index], key, depth, shape)) count++;
        else output.offset = keyStart;
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
    return count;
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
