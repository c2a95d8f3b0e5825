import type { BytesLike } from "@binjson/core";
import {
  BaseDecoder,
  decodeFirstWith,
  detached,
  type ReadShape,
  readVarint,
  readVarintLength,
  unzigzag,
} from "@binjson/core/internal";
import { CountedReader } from "@binjson/core/internal/loops";
import { Dictionary } from "./dictionary.ts";
import { type ByteBufferLike, isCursor, remainingBytes } from "./foreign-types.ts";
import type { DecodeOptions } from "./options.ts";
import { type Arguments, setUp } from "./set-up.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

/** Reads PSON messages, with its options fixed. A progressive one serves a single connection. */
export class Decoder extends BaseDecoder {
  constructor(options?: DecodeOptions);
  constructor(dictionary: readonly string[] | null | undefined, progressive?: boolean, options?: DecodeOptions);
  constructor(...args: Arguments<DecodeOptions>) {
    const { options, dictionary } = setUp(args, "received");
    // Other decoders keep what their input adds only until the call ends, so each call needs a dictionary to itself.
    const shared = options.progressive ? dictionary : undefined;
    const fixed = { ...options, dictionary: dictionary.entries };
    super(() => new Reader(options, shared ?? new Dictionary(fixed)));
  }

  /** Reads exactly one value. Of a ByteBuffer it reads the next one, and moves the offset past it. */
  override decode<Value = unknown>(source: BytesLike | ByteBufferLike): Value {
    if (ArrayBuffer.isView(source)) return super.decode(source) as Value;
    const bytes = remainingBytes(source);
    if (bytes === undefined || !isCursor(source)) return super.decode(bytes ?? (source as BytesLike)) as Value;
    const { value, rest } = decodeFirstWith(() => this)(bytes);
    source.skip(bytes.length - rest.length);
    return value as Value;
  }

  override decodeMulti(source: BytesLike | ByteBufferLike): Generator<unknown, void, undefined> {
    return super.decodeMulti(remainingBytes(source) ?? (source as BytesLike));
  }
}

export class Reader extends CountedReader {
  override littleEndian = IS_LITTLE_ENDIAN;
  protected override floatTag = Tag.Float64;
  readonly dictionary: Dictionary;
  /** The size to go back to when a call ends, unless the decoder is progressive. */
  private readonly fixedSize: number | undefined;
  private sizeBeforeMessage = 0;
  /** False once messages were lost, since the index of a later entry is then unknown. */
  private learns = true;

  constructor(options: DecodeOptions, dictionary: Dictionary) {
    super(FORMAT, options);
    this.dictionary = dictionary;
    this.fixedSize = options.progressive ? undefined : dictionary.entries.length;
  }

  override readMessage(depth = 0): unknown {
    this.sizeBeforeMessage = this.dictionary.entries.length;
    return this.readValue(depth, this.shapes.top);
  }

  override readArrayItem(): unknown {
    return this.readMessage(1);
  }

  override finish(succeeded: boolean): void {
    if (!succeeded) this.dictionary.shrinkTo(this.sizeBeforeMessage);
  }

  override missMessages(): void {
    this.learns = false;
  }

  override close(): void {
    super.close();
    if (this.fixedSize !== undefined) this.dictionary.shrinkTo(this.fixedSize);
  }

  protected readValue(depth: number, parent: ReadShape): unknown {
    const { input } = this;
    const tag = input.readU8();
    if (tag < Tag.Null) return (tag >> 1) ^ -(tag & 1);
    switch (tag) {
      case Tag.Null:
        return null;
      case Tag.True:
        return true;
      case Tag.False:
        return false;
      case Tag.EmptyObject:
        return this.readObject(0, depth, parent);
      case Tag.EmptyArray:
        return this.readArray(0, depth, parent);
      case Tag.EmptyString:
        return "";
      case Tag.Object:
        return this.readObject(readVarintLength(input), depth, parent);
      case Tag.Array:
        return this.readArray(readVarintLength(input), depth, parent);
      case Tag.Integer:
        return this.readInteger();
      case Tag.Long:
        return this.readLong();
      case Tag.Float32:
        return input.readF32(IS_LITTLE_ENDIAN);
      case Tag.Float64:
        return input.readF64(IS_LITTLE_ENDIAN);
      case Tag.String:
        return this.text.read(readVarintLength(input));
      case Tag.StringAdd:
        return this.readNewEntry();
      case Tag.StringGet:
        return this.readReference();
      default:
        return this.readBinary(readVarintLength(input));
    }
  }

  private readInteger(): number {
    const start = this.input.offset;
    const folded = readVarint(this.input, 5) as number;
    if (folded > 0xffffffff) throw this.input.error("invalid", "an integer has more than 32 bits", start);
    return (folded >>> 1) ^ -(folded & 1);
  }

  private readLong(): unknown {
    const start = this.input.offset;
    const folded = readVarint(this.input, 10);
    if (typeof folded === "bigint" && folded >> 64n > 0n) {
      throw this.input.error("invalid", "a long has more than 64 bits", start);
    }
    return this.asInt64(unzigzag(folded));
  }

  private readNewEntry(): string {
    const { input } = this;
    const start = input.offset - 1;
    const text = detached(this.text.require(this.text.read(readVarintLength(input))));
    const option = this.learns ? this.dictionary.add(text) : undefined;
    if (option !== undefined) throw input.exceeded(option, "the dictionary is full", start);
    return text;
  }

  private readReference(): string {
    const { input } = this;
    const { entries } = this.dictionary;
    const start = input.offset - 1;
    const index = readVarintLength(input);
    if (index < entries.length) return entries[index];
    const advice = "use the sender's dictionary, and read a progressive sender's messages in order";
    const reason = `the dictionary has ${entries.length} entries and no index ${index}`;
    throw input.error("invalid", reason, start, advice, { option: "dictionary" });
  }

  /** What an index means differs between dictionaries, so only keys that are spelled out are learnt by their bytes. */
  protected readKey(shape: ReadShape): ReadShape {
    const { input, text } = this;
    const start = input.offset;
    const tag = input.readU8();
    if (tag === Tag.StringGet) return this.shapes.follow(shape, this.readReference());
    if (tag === Tag.String) return this.learnKey(shape, text.require(text.read(readVarintLength(input))), start);
    if (tag === Tag.StringAdd) return this.shapes.follow(shape, this.readNewEntry());
    if (tag === Tag.EmptyString) return this.shapes.follow(shape, "");
    throw input.unexpected(tag, "a key");
  }
}
