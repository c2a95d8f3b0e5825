import type { Hook } from "@binjson/core";
import {
  asBuffer,
  BaseEncoder,
  bigintOutOfRange,
  type Fields,
  fitsInt64,
  isInt32,
  isInteger,
  isPlainArray,
  isPlainObject,
  plainKeys,
  plainValues,
  Refusal,
  type Shape,
  ValueWriter,
  zigzag,
} from "@binjson/core/internal";
import type { Dictionary } from "./dictionary.ts";
import { DictionaryWriter, STRING } from "./dictionary-writer.ts";
import type { Exclusions } from "./exclusions.ts";
import { type Appendable, isByteBuffer, isLong, longValue, remainingBytes } from "./foreign-types.ts";
import type { EncodeOptions } from "./options.ts";
import { type Arguments, setUp } from "./set-up.ts";
import { FORMAT, LITTLE_ENDIAN, Tag } from "./tags.ts";

/** Writes PSON messages, with its options fixed. A progressive one serves a single connection. */
export class Encoder extends BaseEncoder {
  constructor(options?: EncodeOptions);
  constructor(dictionary: readonly string[] | null | undefined, progressive?: boolean, options?: EncodeOptions);
  constructor(...args: Arguments<EncodeOptions>) {
    const { options, dictionary, exclusions } = setUp(args, "sent");
    super(options, () => new Writer(options, dictionary, exclusions));
  }

  override encode(value: unknown): Uint8Array<ArrayBuffer>;
  /** Appends the message to a ByteBuffer, and returns that. */
  override encode<Target extends Appendable>(value: unknown, target: Target): Target;
  override encode(value: unknown, target?: Appendable): unknown {
    const bytes = super.encode(value);
    if (typeof target?.append !== "function") return bytes;
    target.append(asBuffer(bytes));
    return target;
  }
}

class Writer extends ValueWriter {
  private readonly dictionary: Dictionary;
  private readonly entries: DictionaryWriter;
  private readonly usesDictionary: boolean;

  constructor(options: EncodeOptions, dictionary: Dictionary, exclusions: Exclusions) {
    super(FORMAT, options);
    const progressive = options.progressive === true;
    this.dictionary = dictionary;
    this.entries = new DictionaryWriter(dictionary, exclusions, progressive);
    this.usesDictionary = progressive || dictionary.entries.length > 0;
  }

  override begin(): void {
    this.entries.begin();
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    if (this.entries.startsExcluded(value)) this.entries.setInsideExcluded(true);
    super.writeMessage(value, replacer);
  }

  override finish(succeeded: boolean): void {
    super.finish(succeeded);
    this.entries.finish(succeeded);
  }

  noteCopy(original: unknown, copy: unknown): void {
    this.entries.noteCopy(original, copy);
  }

  private writeExcluded(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    this.entries.setInsideExcluded(true);
    const written = this.writeValue(value, key, depth, parent);
    this.entries.setInsideExcluded(false);
    return written;
  }

  protected writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.output.writeU8(value ? Tag.True : Tag.False);
    else if (value === null) this.output.writeU8(Tag.Null);
    else if (this.entries.startsExcluded(value)) return this.writeExcluded(value, key, depth, parent);
    else if (isPlainArray(value)) this.writeArray(value, depth, parent);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, parent);
    else return this.writeRare(value, key, depth, parent);
    return true;
  }

  protected writeString(text: string): void {
    if (text.length === 0) this.output.writeU8(Tag.EmptyString);
    else if (!this.usesDictionary || !this.entries.writeReference(this.output, text))
      this.output.writeText(text, STRING);
  }

  spellKey(key: string): void {
    this.output.writeText(key, STRING);
  }

  protected writeNumber(value: number): void {
    const { output } = this;
    if (isInt32(value)) {
      const folded = ((value << 1) ^ (value >> 31)) >>> 0;
      if (folded < Tag.Null) output.writeU8(folded);
      else output.writeTaggedVarint(Tag.Integer, folded);
    } else if (isInteger(value)) output.writeTaggedVarint(Tag.Long, zigzag(value));
    else if (Math.fround(value) === value) output.writeTaggedF32(Tag.Float32, value, LITTLE_ENDIAN);
    else output.writeTaggedF64(Tag.Float64, value, LITTLE_ENDIAN);
  }

  private writeCount(emptyTag: Tag, tag: Tag, count: number): void {
    if (count === 0) this.output.writeU8(emptyTag);
    else this.output.writeTaggedVarint(tag, count);
  }

  protected writeArray(array: unknown[], depth: number, parent: Shape): void {
    const { length } = array;
    this.nesting.enter(array, depth);
    this.writeCount(Tag.EmptyArray, Tag.Array, length);
    this.writeItems(array, length, depth + 1, parent);
  }

  private writeItems(array: unknown[], length: number, depth: number, parent: Shape): void {
    let index = 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "number") this.writeNumber(item);
        else if (!this.writeValue(item, index, depth, parent)) this.output.writeU8(Tag.Null);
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
    const dictionarySize = this.dictionary.entries.length;
    this.writeCount(Tag.EmptyObject, Tag.Object, keys.length);
    const bodyStart = output.offset;
    const writeRow = this.usesDictionary ? undefined : this.rowWriterFor(root, keys, depth);
    let count: number;
    if (writeRow) count = writeRow(this, object, depth + 1);
    else if (this.usesDictionary) count = this.writeDictionaryFields(object, keys, depth + 1, parent);
    else count = this.writeFields(object, keys, plainValues(object, keys, root), depth + 1, root);
    if (count === keys.length) return;
    // A literal passes for a Long or a ByteBuffer only if it has methods, and those were just left out.
    if (this.isOwnType(object)) this.rewriteAsOwnType(object, start, dictionarySize);
    else this.recount(start, bodyStart, count);
  }

  /** Returns how many were not left out. */
  private writeFields(object: Fields, keys: string[], values: unknown[], depth: number, root: Shape): number {
    let count = keys.length;
    let index = 0;
    try {
      for (let shape = root; index < keys.length; index++) {
        const { output } = this;
        const key = keys[index];
        const keyStart = output.offset;
        shape = this.shapes.writeKey(output, shape, key, this);
        const value = values[index];
        if (typeof value === "string") this.writeString(value);
        else if (typeof value === "number") this.writeNumber(value);
        else if (!this.writeValue(value, key, depth, shape)) {
          output.offset = keyStart;
          count--;
        }
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
    return count;
  }

  private writeDictionaryFields(object: Fields, keys: string[], depth: number, parent: Shape): number {
    let count = 0;
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        const { output, dictionary } = this;
        const key = keys[index];
        const keyStart = output.offset;
        const dictionarySize = dictionary.entries.length;
        this.entries.writeKey(output, key);
        if (this.writeValue(object[key], key, depth, parent)) {
          count++;
        } else {
          output.offset = keyStart;
          dictionary.truncate(dictionarySize);
        }
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
    return count;
  }

  private recount(start: number, bodyStart: number, count: number): void {
    this.output.rewriteHeader(start, bodyStart, () => this.writeCount(Tag.EmptyObject, Tag.Object, count));
  }

  private rewriteAsOwnType(object: object, start: number, dictionarySize: number): void {
    this.output.offset = start;
    this.dictionary.truncate(dictionarySize);
    this.writeOwnType(object);
  }

  override isOwnType(value: object): boolean {
    return isLong(value) || isByteBuffer(value);
  }

  protected override writeOwnType(value: object): void {
    if (!isLong(value)) this.writeBinary(remainingBytes(value) as Uint8Array);
    else if (fitsInt64(longValue(value))) this.writeBigInt(longValue(value));
    else throw new Refusal("range", "an unsigned Long past 63 bits", "convert it to a string or pass a replacer");
  }

  /** Always a long, so that `int64: "bigint"` brings even a small one back as a bigint. */
  protected writeBigInt(value: bigint): void {
    if (!fitsInt64(value)) throw bigintOutOfRange(64);
    this.output.writeTaggedVarint(Tag.Long, zigzag(value));
  }

  protected writeBinary(bytes: Uint8Array): void {
    this.output.writeTaggedVarint(Tag.Binary, bytes.length);
    this.output.writeBytes(bytes);
  }
}
