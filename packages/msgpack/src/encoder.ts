import {
  asBytes,
  bigintOutOfRange,
  type Fields,
  fitsInt64,
  fitsUint64,
  isInt32,
  isInteger,
  isPlainArray,
  isPlainObject,
  keyText,
  plainKeys,
  Refusal,
  type Shape,
  ValueWriter,
} from "@binjson/core/internal";
import { EXT32_HEADER_SIZE, ExtData, type ExtensionPayload, writeExtensionHeader } from "./extension.ts";
import type { EncodeOptions } from "./options.ts";
import { putCount, putNumber, putWideInteger, STRING } from "./scalars.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";
import { Timestamp, timestampAt, writeTimestamp } from "./timestamp.ts";
import { isTypedArray, type TypedArray, writeFloatItems } from "./typed-arrays.ts";

/** Writes every type, through methods that a subclass overrides for its option or its adapter. */
export class Writer extends ValueWriter {
  /** Where the message starts in the output. */
  messageStart = 0;

  /** An encoder that is called from its own hook makes a further writer, and gives it the first. */
  constructor(options: EncodeOptions, _first?: Writer) {
    super(FORMAT, options);
    this.keepsUndefined = options.ignoreUndefined !== true;
  }

  override begin(): void {
    this.messageStart = this.output.offset;
  }

  protected writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.output.writeU8(value ? Tag.True : Tag.False);
    else if (value === null) this.output.writeU8(Tag.Nil);
    else if (isPlainArray(value)) this.writeArray(value, depth, parent);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, parent);
    else return this.writeRare(value, key, depth, parent);
    return true;
  }

  writeString(text: string): void {
    this.output.writeText(text, STRING);
  }

  spellKey(key: string): void {
    this.writeString(key);
  }

  writeNumber(value: number): void {
    const { output } = this;
    if (isInteger(value) && !isInt32(value)) this.writeWideInteger(value);
    else output.offset = putNumber(output, output.offset, value);
  }

  protected writeWideInteger(value: number): void {
    putWideInteger(this.output, this.output.offset, value);
  }

  /** The tags for 8, 16 and 32 bits follow each other. */
  protected writeSize(tag8: Tag, size: number): void {
    if (size < 0x100) this.output.writeTagged8(tag8, size);
    else if (size < 0x10000) this.output.writeTagged16(tag8 + 1, size, LITTLE_ENDIAN);
    else this.output.writeTagged32(tag8 + 2, size, LITTLE_ENDIAN);
  }

  writeCount(fixTag: Tag, tag16: Tag, count: number): void {
    const { output } = this;
    output.offset = putCount(output, output.offset, fixTag, tag16, count);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    const { length } = array;
    this.nesting.enter(array, depth);
    this.writeCount(Tag.FixArray, Tag.Array16, length);
    this.writeItems(array, length, depth + 1, parent);
  }

  private writeItems(array: unknown[], length: number, depth: number, parent: Shape): void {
    let index = 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "number") this.writeNumber(item);
        else if (!this.writeValue(item, index, depth, parent)) this.output.writeU8(Tag.Nil);
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  protected writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
    const { output, shapes } = this;
    this.nesting.enter(object, depth);
    const start = output.offset;
    this.writeCount(Tag.FixMap, Tag.Map16, keys.length);
    const bodyStart = output.offset;
    const count = this.writeFields(object, keys, depth + 1, shapes.startFor(parent, keys));
    if (count !== keys.length) this.recount(start, bodyStart, count);
  }

  /** Returns how many were not left out. */
  private writeFields(object: Fields, keys: string[], depth: number, root: Shape): number {
    let count = 0;
    let index = 0;
    try {
      for (let shape = root; index < keys.length; index++) {
        const { output } = this;
        const key = keys[index];
        const keyStart = output.offset;
        shape = this.shapes.writeKey(output, shape, key, this);
        if (this.writeValue(object[key], key, depth, shape)) count++;
        else output.offset = keyStart;
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
    return count;
  }

  protected recount(start: number, bodyStart: number, count: number): void {
    this.output.rewriteHeader(start, bodyStart, () => this.writeCount(Tag.FixMap, Tag.Map16, count));
  }

  protected override writeMap(map: Map<unknown, unknown>, depth: number, parent: Shape): void {
    const { output } = this;
    this.nesting.enter(map, depth);
    const entries = this.entriesOf(map);
    const start = output.offset;
    this.writeCount(Tag.FixMap, Tag.Map16, entries.length);
    const bodyStart = output.offset;
    let count = 0;
    for (const [key, value] of entries) {
      try {
        const keyStart = output.offset;
        if (!this.writeValue(key, "", depth + 1, parent)) {
          throw new Refusal("unsupported", "a Map key that has no encoding", "convert it or pass a replacer");
        }
        if (this.writeValue(value, keyText(key), depth + 1, parent)) count++;
        else output.offset = keyStart;
      } catch (error) {
        throw Refusal.within(error, map, key);
      }
    }
    if (count !== entries.length) this.recount(start, bodyStart, count);
  }

  protected entriesOf(map: Map<unknown, unknown>): [unknown, unknown][] {
    return [...map];
  }

  protected override writeView(view: ArrayBufferView, depth: number): boolean {
    if (!isTypedArray(view)) return false;
    this.nesting.enter(view, depth);
    this.writeCount(Tag.FixArray, Tag.Array16, view.length);
    if (!writeFloatItems(this.output, view)) this.writeIntegerItems(view);
    return true;
  }

  private writeIntegerItems(items: TypedArray): void {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (typeof item === "number") this.writeNumber(item);
      else this.writeBigInt(item);
    }
  }

  /** Always 64 bits wide, so that `int64: "bigint"` brings even a small one back as a bigint. */
  protected writeBigInt(value: bigint): void {
    if (!fitsUint64(value) && !fitsInt64(value)) throw bigintOutOfRange(64);
    this.output.writeTagged64(value < 0n ? Tag.Int64 : Tag.Uint64, value, LITTLE_ENDIAN);
  }

  protected writeBinary(bytes: Uint8Array): void {
    this.writeSize(Tag.Bin8, bytes.length);
    this.output.writeBytes(bytes);
  }

  protected override writeUndefined(): void {
    this.output.writeU8(Tag.Nil);
  }

  protected override writeDate(milliseconds: number): void {
    writeTimestamp(this.output, timestampAt(milliseconds));
  }

  override resolve(value: unknown, key: string | number): unknown {
    const toMsgpack = adapterOf(value);
    if (toMsgpack === undefined) return super.resolve(value, key);
    const adapted: unknown = toMsgpack.call(value) ?? null;
    return adapted === value ? value : super.resolve(adapted, key);
  }

  override isOwnType(value: object): boolean {
    return value instanceof ExtData || value instanceof Timestamp;
  }

  protected override writeOwnType(value: ExtData<ExtensionPayload> | Timestamp): void {
    if (value instanceof Timestamp) {
      writeTimestamp(this.output, value);
      return;
    }
    const { type, data } = value;
    // Bytes that depend on their place get the widest header, whose size is known before theirs.
    const isPlaced = typeof data === "function";
    const bytes = asBytes(isPlaced ? data(this.output.offset - this.messageStart + EXT32_HEADER_SIZE) : data);
    if (bytes === undefined) throw new Refusal("unsupported", "an ExtData without bytes", "give it a Uint8Array");
    writeExtensionHeader(this.output, type, bytes.length, isPlaced || this.isReserved(type, bytes));
    this.output.writeBytes(bytes);
  }

  /** Whether this extension would mean something else under its shortest header. */
  protected isReserved(_type: number, _bytes: Uint8Array): boolean {
    return false;
  }
}

/** The `toMsgpack` method of a class instance. The hot recursion never looks for one on plain objects and arrays. */
function adapterOf(value: unknown): (() => unknown) | undefined {
  const method = (value as { toMsgpack?: () => unknown } | undefined)?.toMsgpack;
  return typeof method === "function" && !isPlainObject(value) && !isPlainArray(value) ? method : undefined;
}
