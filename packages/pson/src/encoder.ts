import type { Float, Hook } from "@binjson/core";
import {
  asBuffer,
  BaseEncoder,
  bigintOutOfRange,
  type Fields,
  fitsInt64,
  isInt32,
  isInteger,
  Refusal,
  TextBatch,
  type WriteShape,
  WriteTree,
  writeTaggedVarint,
  writeText,
  zigzag,
} from "@binjson/core/internal";
import { LoopWriter } from "@binjson/core/internal/loops";
import type { Dictionary } from "./dictionary.ts";
import { DictionaryWriter, STRING } from "./dictionary-writer.ts";
import type { Exclusions } from "./exclusions.ts";
import { type Appendable, isByteBuffer, isLong, longValue, remainingBytes } from "./foreign-types.ts";
import type { EncodeOptions } from "./options.ts";
import { type Arguments, setUp } from "./set-up.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

/** Writes PSON messages, with its options fixed. A progressive one serves a single connection. */
export class Encoder extends BaseEncoder {
  constructor(options?: EncodeOptions);
  constructor(dictionary: readonly string[] | null | undefined, progressive?: boolean, options?: EncodeOptions);
  constructor(...args: Arguments<EncodeOptions>) {
    const { options, dictionary, excludedObjects } = setUp(args, "sent");
    super(options, () => new Writer(options, dictionary, excludedObjects));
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

class Writer extends LoopWriter {
  private readonly dictionary: Dictionary;
  private readonly entries: DictionaryWriter;
  private readonly usesDictionary: boolean;
  protected override batch = new TextBatch(STRING);
  private sizeBeforeKey = 0;

  constructor(options: EncodeOptions, dictionary: Dictionary, excludedObjects: Exclusions) {
    super(FORMAT, options);
    const progressive = options.progressive === true;
    this.dictionary = dictionary;
    this.entries = new DictionaryWriter(dictionary, excludedObjects, progressive);
    this.usesDictionary = progressive || dictionary.entries.length > 0;
    this.intercepts = progressive;
    // The format's tree holds each key spelled out.
    if (this.usesDictionary) this.shapes = new WriteTree();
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

  protected override intercept(
    value: unknown,
    isPlain: boolean,
    key: string | number,
    depth: number,
    parent: WriteShape,
  ): boolean | undefined {
    if (this.entries.startsExcluded(value)) {
      this.entries.setInsideExcluded(true);
      const written = this.writeValue(value, key, depth, parent);
      this.entries.setInsideExcluded(false);
      return written;
    }
    // Caught here, a literal Long or ByteBuffer has none of its keys learnt.
    if (!isPlain || Array.isArray(value) || !this.isOwnType(value as object)) return undefined;
    this.writeOwnType(value as object);
    return true;
  }

  protected writeBoolean(value: boolean): void {
    this.output.writeU8(value ? Tag.True : Tag.False);
  }

  protected writeNull(): void {
    this.output.writeU8(Tag.Null);
  }

  writeString(text: string): void {
    if (text.length === 0) this.output.writeU8(Tag.EmptyString);
    else if (!this.usesDictionary || !this.entries.writeReference(this.output, text))
      writeText(this.output, text, STRING, this.batch);
  }

  spellKey(key: string): void {
    writeText(this.output, key, STRING);
  }

  writeNumber(value: number): void {
    const { output } = this;
    if (isInt32(value)) {
      const folded = ((value << 1) ^ (value >> 31)) >>> 0;
      if (folded < Tag.Null) output.writeU8(folded);
      else writeTaggedVarint(output, Tag.Integer, folded);
    } else if (isInteger(value)) writeTaggedVarint(output, Tag.Long, zigzag(value));
    else if (Math.fround(value) === value) output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
    else output.writeTaggedF64(Tag.Float64, value, IS_LITTLE_ENDIAN);
  }

  protected override writeKeptFloat({ value, bits }: Float): void {
    if (bits === 32) this.output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
    else this.output.writeTaggedF64(Tag.Float64, value, IS_LITTLE_ENDIAN);
  }

  private writeCount(emptyTag: Tag, tag: Tag, count: number): void {
    if (count === 0) this.output.writeU8(emptyTag);
    else writeTaggedVarint(this.output, tag, count);
  }

  protected openArray(count: number): void {
    this.writeCount(Tag.EmptyArray, Tag.Array, count);
  }

  protected openObject(count: number): void {
    this.writeCount(Tag.EmptyObject, Tag.Object, count);
  }

  override writeKey(shape: WriteShape, key: string): WriteShape {
    if (!this.usesDictionary) return super.writeKey(shape, key);
    this.sizeBeforeKey = this.dictionary.entries.length;
    this.entries.writeKey(this.output, key);
    return this.shapes.step(shape, key);
  }

  protected override dropKey(start: number): void {
    super.dropKey(start);
    if (this.usesDictionary) this.dictionary.shrinkTo(this.sizeBeforeKey);
  }

  /** A literal passes for a Long or a ByteBuffer only if it has methods, and those were just left out. */
  protected override recount(start: number, bodyStart: number, count: number, object: Fields): void {
    if (this.isOwnType(object)) {
      this.rewind(start);
      this.writeOwnType(object);
    } else super.recount(start, bodyStart, count, object);
  }

  override isOwnType(value: object): boolean {
    return isLong(value) || isByteBuffer(value);
  }

  protected override writeOwnType(value: object): void {
    if (!isLong(value)) this.writeBinary(remainingBytes(value) as Uint8Array);
    else if (fitsInt64(longValue(value))) this.writeBigInt(longValue(value));
    else throw new Refusal("range", "an unsigned Long past 63 bits", "convert it to a string or pass a replacer");
  }

  protected override holdsBigInt(value: bigint): boolean {
    return fitsInt64(value);
  }

  /** Always a long, so that `int64: "bigint"` brings even a small one back as a bigint. */
  protected writeBigInt(value: bigint): void {
    if (!this.holdsBigInt(value)) throw bigintOutOfRange(64);
    writeTaggedVarint(this.output, Tag.Long, zigzag(value));
  }

  protected writeBinary(bytes: Uint8Array): void {
    writeTaggedVarint(this.output, Tag.Binary, bytes.length);
    this.output.writeBytes(bytes);
  }
}
