import { Float } from "@binjson/core";
import {
  asBuffer,
  callUser,
  choiceOption,
  hookOption,
  isInteger,
  type ReadShape,
  ReadTree,
  read64,
  readLatin1,
} from "@binjson/core/internal";
import { CountedReader } from "@binjson/core/internal/loops";
import { bytesOfList } from "./api/byte-lists.ts";
import { extensionCodecOption, isOldSpec, withImplied } from "./api/option-checks.ts";
import type { ReadDialect } from "./dialects/dialect.ts";
import { ExtData, extensionLimit, readAligned } from "./extensions/ext-data.ts";
import { dateIfInRange, readTimestamp } from "./extensions/timestamp.ts";
import { buildMap, pairsOf } from "./items/maps.ts";
import { isStringTag, readStringSize } from "./items/strings.ts";
import { readFloatItems, typedIfNumbers } from "./items/typed-arrays.ts";
import type { DecodeOptions } from "./options.ts";
import { DEFINITION_TYPE, FIRST_ID, usesRecords } from "./records/ids.ts";
import { RecordReader } from "./records/reader.ts";
import { FORMAT, isNewTag, Tag, TIMESTAMP_TYPE } from "./tags.ts";

const MAPS = ["auto", "object", "map", "entries"] as const;
const TIMESTAMPS = ["date", "exact"] as const;
const FLOATS = ["number", "exact"] as const;
const CHAR_SETS = ["utf-8", "ascii", "byte-array"] as const;

/** Makes a value of each item, as the options, the records and the dialect say. */
export class Reader extends CountedReader {
  /** Where the message starts in its stream. */
  messageStart = 0;
  /** The containers around the next value, for a caller that reads a message piece by piece. */
  outerDepth = 0;
  readonly rawStrings: boolean;
  readonly latin1: boolean;
  /** Whether a map whose keys are all strings becomes an object, with no hook to ask. */
  readonly prefersObjects: boolean;
  readonly records: RecordReader | undefined;
  readonly checkExtension: (size: number) => void;
  private readonly options: DecodeOptions;
  readonly dialect: ReadDialect | undefined;
  /** The least byte that is no fixint. Records take the upper half for their ids. */
  private readonly fixIntLimit: number;
  private readonly exactFloats: boolean;
  private readonly oldSpec: boolean;
  private readonly hasPlainStrings: boolean;
  private readonly useTypedArrays: boolean;
  /** Whether this message holds what would define a record, if records were read. */
  private metRecord = false;
  private readonly maps: DecodeOptions["maps"];

  /** A decoder makes a further reader for each stream and each call from its own hook, and gives it the first. */
  constructor(given: DecodeOptions, first?: Reader, createDialect?: (reader: Reader) => ReadDialect) {
    const options = withImplied(given);
    super(FORMAT, options);
    const dialect = createDialect?.(this);
    const charSet = choiceOption("charSet", options.charSet, CHAR_SETS);
    const mapHooks = [
      hookOption("mapKeyConverter", options.mapKeyConverter),
      hookOption("pairsHook", options.pairsHook),
    ];
    const hasMapHooks = mapHooks.some(Boolean);
    choiceOption("timestamps", options.timestamps, TIMESTAMPS);
    this.input.convert = bytesOfList;
    this.options = { ...given };
    this.dialect = dialect;
    this.littleEndian = dialect?.littleEndian === true;
    this.exactFloats = choiceOption("floats", options.floats, FLOATS) === "exact";
    if (!this.exactFloats) this.floatTag = Tag.Float64;
    this.oldSpec = isOldSpec(options);
    this.latin1 = charSet === "ascii";
    this.rawStrings = Boolean(options.rawStrings) || charSet === "byte-array";
    this.hasPlainStrings =
      !this.latin1 && !this.rawStrings && !(dialect?.givesBuffers && options.invalidUtf8 === "bytes");
    this.useTypedArrays = Boolean(options.useTypedArrays);
    this.maps = choiceOption("maps", options.maps, MAPS);
    this.prefersObjects = !hasMapHooks && (this.maps === "auto" || this.maps === "object");
    this.checkExtension = extensionLimit(this.input, options);
    this.callsUserCode ||= Boolean(extensionCodecOption(options)) || hasMapHooks;
    // The format's tree holds each key's bytes, and these read keys in another way.
    if (this.oldSpec || this.latin1 || this.littleEndian) {
      this.shapes = new ReadTree(options.compile !== false, this.shapes.keep);
    }
    const readsRecords = dialect?.readsRecords || usesRecords(options);
    this.records = readsRecords ? new RecordReader(this, options, first?.records) : undefined;
    this.fixIntLimit = readsRecords ? FIRST_ID : Tag.FixMap;
  }

  override readMessage(): unknown {
    if (this.outerDepth === 0) this.messageStart = this.input.origin + this.input.offset;
    this.records?.begin();
    const value = this.readValue(this.outerDepth, this.shapes.top);
    this.dialect?.complete?.(value);
    return value;
  }

  override readArrayItem(): unknown {
    this.records?.begin();
    return super.readArrayItem();
  }

  override finish(succeeded: boolean): void {
    this.records?.finish(succeeded);
    this.dialect?.finish?.();
    this.metRecord = false;
  }

  protected override likelyCause(): string | undefined {
    return this.metRecord ? "the input looks like records, so pass useRecords: true" : super.likelyCause();
  }

  override close(): void {
    super.close();
    this.records?.close();
  }

  readValue(depth: number, parent: ReadShape): unknown {
    const { input } = this;
    const tag = input.readU8();
    if (tag < this.fixIntLimit) return tag;
    if (tag < Tag.FixMap) return this.records?.readById(tag, depth);
    if (tag < Tag.FixArray) return this.readObject(tag - Tag.FixMap, depth, parent);
    if (tag < Tag.FixStr) return this.readList(tag - Tag.FixArray, depth, parent);
    if (tag < Tag.Nil) return this.readString(tag - Tag.FixStr);
    switch (tag) {
      case Tag.Nil:
        return null;
      case Tag.False:
        return false;
      case Tag.True:
        return true;
      case Tag.Float64:
        return this.exactFloats ? this.readUncommon(tag, depth, parent) : input.readF64(this.littleEndian);
      case Tag.Uint8:
        return input.readU8();
      case Tag.Uint16:
        return input.readU16(this.littleEndian);
      case Tag.Uint32:
        return input.readU32(this.littleEndian);
      case Tag.Int8:
        return input.readI8();
      case Tag.Int16:
        return input.readI16(this.littleEndian);
      case Tag.Str8:
        return this.oldSpec ? this.readUncommon(tag, depth, parent) : this.readString(input.readU8());
      default:
        return tag >= Tag.NegativeFixInt ? tag - 0x100 : this.readUncommon(tag, depth, parent);
    }
  }

  /** Apart from `readValue`, so that the engine spends its inlining on the common tags. */
  private readUncommon(tag: number, depth: number, parent: ReadShape): unknown {
    const { input, littleEndian } = this;
    const taken = this.dialect?.readMarked?.(tag, depth, parent) ?? this.records?.readFixExt(tag, depth, parent);
    if (taken) return taken.value;
    if (this.oldSpec && isNewTag(tag)) throw input.unexpected(tag, "an item of the old spec");
    switch (tag) {
      case Tag.Float32: {
        const value = input.readF32(littleEndian);
        return this.exactFloats ? new Float(value, 32) : (this.dialect?.roundFloat32?.(value) ?? value);
      }
      case Tag.Float64: {
        const value = input.readF64(littleEndian);
        return isInteger(value) ? new Float(value) : value;
      }
      case Tag.Int32:
        return input.readI32(littleEndian);
      case Tag.Uint64:
      case Tag.Int64:
        return this.asInt64(read64(input, tag === Tag.Int64, littleEndian));
      case Tag.Str16:
      case Tag.Str32:
        return this.readString(this.readSize(tag - Tag.Str8));
      case Tag.Array16:
      case Tag.Array32:
        return this.readList(this.readSize(tag - Tag.Array16 + 1), depth, parent);
      case Tag.Map16:
      case Tag.Map32:
        return this.readObject(this.readSize(tag - Tag.Map16 + 1), depth, parent);
      case Tag.Bin8:
      case Tag.Bin16:
      case Tag.Bin32:
        return this.readBinary(this.readSize(tag - Tag.Bin8));
      case Tag.Ext8:
      case Tag.Ext16:
      case Tag.Ext32:
        return this.readExtension(this.readSize(tag - Tag.Ext8), depth);
      case Tag.FixExt1:
      case Tag.FixExt2:
      case Tag.FixExt4:
      case Tag.FixExt8:
      case Tag.FixExt16:
        return this.readExtension(1 << (tag - Tag.FixExt1), depth);
      default:
        throw input.unexpected(tag);
    }
  }

  /** A length of 8, 16 or 32 bits, for a `step` of 0, 1 or 2. */
  private readSize(step: number): number {
    const { input, littleEndian } = this;
    if (step === 0) return input.readU8();
    return step === 1 ? input.readU16(littleEndian) : input.readU32(littleEndian);
  }

  private readString(size: number): unknown {
    if (this.hasPlainStrings) return this.text.read(size);
    return this.rawStrings ? this.readBinary(size) : this.readText(size);
  }

  private readText(size: number): string | Uint8Array {
    const { input } = this;
    if (this.latin1) {
      this.limits.checkString(size);
      return readLatin1(input.bytes, input.take(size), input.offset);
    }
    const text = this.text.read(size);
    return typeof text === "string" ? text : this.handOut(text);
  }

  override readBinary(size: number): Uint8Array {
    return this.handOut(super.readBinary(size));
  }

  private handOut(bytes: Uint8Array): Uint8Array {
    return this.dialect?.givesBuffers ? asBuffer(bytes) : bytes;
  }

  private readList(count: number, depth: number, parent: ReadShape): unknown {
    return this.useTypedArrays ? this.readTypedArray(count, depth, parent) : this.readArray(count, depth, parent);
  }

  private readTypedArray(count: number, depth: number, parent: ReadShape): unknown {
    this.limits.enterArray(count, depth);
    return (
      readFloatItems(this.input, count, this.littleEndian) ??
      typedIfNumbers(this.readItems(new Array(count), count, depth + 1, parent))
    );
  }

  readKey(shape: ReadShape, depth: number): ReadShape {
    const { input, shapes } = this;
    const start = input.offset;
    const tag = input.peek();
    // An option may read an integer or an extension as text too, but other decoders must not find that predicted.
    const isText = isStringTag(tag) && !(this.oldSpec && isNewTag(tag));
    const key = isText ? this.readText(readStringSize(input, this.littleEndian)) : this.readValue(depth, shapes.top);
    if (typeof key === "string") this.limits.collisions.checkKey(key);
    return isText && typeof key === "string" ? this.learnKey(shape, key, start) : shapes.leave(shape, key);
  }

  protected override build(shape: ReadShape, values: unknown[]): unknown {
    if (shape.looseKeys === undefined && this.prefersObjects) return this.shapes.build(shape, values);
    return this.dialect?.buildMap ? this.dialect.buildMap(shape.keys(), values) : this.buildMap(shape.keys(), values);
  }

  buildMap(given: unknown[], values: unknown[]): unknown {
    const { mapKeyConverter, pairsHook } = this.options;
    const keys = mapKeyConverter ? callUser(this, () => given.map((key) => mapKeyConverter(key))) : given;
    if (pairsHook) return callUser(this, () => pairsHook(pairsOf(keys, values)));
    if (this.maps === "auto" || this.maps === "map") this.limits.collisions.checkMap(keys);
    return this.shapes.keep?.(keys, values) ?? buildMap(keys, values, this.maps, this.input);
  }

  private readExtension(size: number, depth: number): unknown {
    this.checkExtension(size);
    const type = this.input.readI8();
    this.metRecord ||= type === DEFINITION_TYPE && size <= 2 && !this.records;
    // What the codec decodes in turn stands this deep already.
    this.options.maxDepth = this.limits.maxDepth - depth;
    return this.dialect?.readPayload ? this.dialect.readPayload(type, size) : this.readPayload(type, size);
  }

  readPayload(type: number, size: number): unknown {
    const { options } = this;
    const { extensionCodec } = options;
    if (type === TIMESTAMP_TYPE && options.timestamps === "exact") return readTimestamp(this.input, size);
    if (extensionCodec) {
      const data = this.zeroCopy ? this.readBinary(size) : readAligned(this, size, this.messageStart);
      return callUser(this, () => extensionCodec.decode(data, type, options.context, options));
    }
    if (type === TIMESTAMP_TYPE) return dateIfInRange(readTimestamp(this.input, size));
    return new ExtData(type, this.readBinary(size));
  }
}
