import { Float, type Hook } from "@binjson/core";
import {
  alikeKeys,
  asBytes,
  bigintOutOfRange,
  bytesToWrite,
  choiceOption,
  type Fields,
  fitsInt64,
  fitsUint64,
  isInt32,
  isPlainArray,
  isPlainObject,
  keyText,
  limitOption,
  REPEATED_KEYS,
  Refusal,
  readLatin1,
  TextBatch,
  type TextHeader,
  type WriteShape,
  WriteTree,
  writeTagged64,
  writeText,
} from "@binjson/core/internal";
import { LoopWriter, writeRecord } from "@binjson/core/internal/loops";
import { extensionCodecOption, isOldSpec } from "./api/option-checks.ts";
import type { WriteDialect } from "./dialects/dialect.ts";
import { EXT32_HEADER_SIZE, ExtData, type ExtensionPayload, writeExtensionHeader } from "./extensions/ext-data.ts";
import { Timestamp, timestampAt, writeTimestamp } from "./extensions/timestamp.ts";
import { hasOwnSpelling, keyAsRead } from "./items/maps.ts";
import { writeNumberArray } from "./items/number-arrays.ts";
import {
  floatSpelling,
  MAX_SIZE,
  type NumberSpelling,
  writeCount,
  writeFloat,
  writeSize,
  writeUnusualNumber,
} from "./items/numbers.ts";
import { sortedEntries } from "./items/sorting.ts";
import { OLD_STRING, STRING, writeLatin1 } from "./items/strings.ts";
import { isTypedArray, writeFloatItems } from "./items/typed-arrays.ts";
import type { EncodeOptions } from "./options.ts";
import { FIRST_ID, isId, usesRecords } from "./records/ids.ts";
import { isReserved, RecordWriter, writeUndefined } from "./records/writer.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

const TYPED_ARRAYS = ["array", "binary"] as const;

/** Spells each kind of value, as the options, the records and the dialect say. */
export class Writer extends LoopWriter {
  /** Where the message starts in the output. */
  messageStart = 0;
  private readonly options: EncodeOptions;
  private readonly records: RecordWriter | undefined;
  private readonly dialect: WriteDialect | undefined;
  private readonly codec: EncodeOptions["extensionCodec"];
  private readonly spellNumber: NumberSpelling | undefined;
  /** The least integer that is no fixint. Records take the upper half for their ids. */
  private readonly fixIntLimit: number;
  private readonly useBigInt64: boolean;
  private readonly stringHeader: TextHeader;
  private readonly latin1: boolean;
  private readonly hasExtensions: boolean;
  private readonly hasWideObjects: boolean;
  private readonly room: number;
  private ranker: Writer | undefined = undefined;

  /** An encoder that is called from its own hook makes a further writer, and gives it the first. */
  constructor(options: EncodeOptions, first?: Writer, createDialect?: (writer: Writer) => WriteDialect) {
    super(FORMAT, options);
    const dialect = createDialect?.(this);
    const oldSpec = isOldSpec(options);
    choiceOption("typedArrays", options.typedArrays, TYPED_ARRAYS);
    const room = limitOption("initialBufferSize", options.initialBufferSize ?? undefined, 0);
    this.options = { ...options, maxDepth: this.nesting.maxDepth };
    this.records = usesRecords(options) ? new RecordWriter(this, options, first?.records) : undefined;
    this.dialect = dialect;
    this.codec = extensionCodecOption(options);
    this.spellNumber = dialect?.spellNumber ?? floatSpelling(options);
    this.fixIntLimit = this.records ? FIRST_ID : Tag.FixMap;
    this.useBigInt64 = Boolean(options.useBigInt64);
    this.stringHeader = oldSpec ? OLD_STRING : STRING;
    this.latin1 = options.utf8Strings === false;
    this.hasExtensions = !oldSpec || dialect?.keepsExtensions === true;
    this.hasWideObjects = dialect?.hasWideObjects === true;
    this.room = options.pooled ? 0 : room;
    this.keepsUndefined = options.ignoreUndefined !== true;
    this.sortsKeys = Boolean(options.sortKeys || dialect?.sortsObjects);
    this.needsKeyList = this.sortsKeys || this.records !== undefined;
    this.intercepts = Boolean(this.codec || dialect?.claims);
    if (!dialect?.notesOffsets) this.batch = new TextBatch(this.stringHeader);
    // The format's tree holds each key's bytes, and these options spell keys in another way.
    if (oldSpec || this.latin1) this.shapes = new WriteTree();
  }

  override begin(): void {
    this.messageStart = this.output.offset;
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const { output, records } = this;
    const start = output.reserve(this.room);
    records?.begin();
    do {
      output.offset = start;
      super.writeMessage(value, replacer);
    } while (records?.mustRetry());
    this.dialect?.complete?.(start);
  }

  override finish(succeeded: boolean): void {
    super.finish(succeeded);
    this.records?.finish(succeeded);
    if (this.ranker) this.ranker.output = undefined as never;
    this.dialect?.finish?.();
  }

  writeString(text: string): void {
    if (this.latin1) this.spellKey(text);
    else writeText(this.output, text, this.stringHeader, this.batch);
  }

  spellKey(key: string): void {
    if (this.latin1) writeLatin1(this.output, key, this.stringHeader);
    else writeText(this.output, key, this.stringHeader);
  }

  /** One method for all common numbers, since a call that is not inlined would box each fraction again. */
  writeNumber(value: number): void {
    const { output } = this;
    if (this.spellNumber?.(output, value)) return;
    const at = output.reserve(MAX_SIZE);
    const { view } = output;
    if (isInt32(value)) {
      const integer = value | 0;
      if (integer >= -0x20 && integer < this.fixIntLimit) {
        view.setInt8(at, integer);
        output.offset = at + 1;
        return;
      }
      // The value's bytes follow the tag, whatever their number, so all three widths are one store.
      const width = integer >= -0x80 && integer < 0x100 ? 0 : integer >= -0x8000 && integer < 0x10000 ? 1 : 2;
      view.setUint8(at, (integer < 0 ? Tag.Int8 : Tag.Uint8) + width);
      view.setInt32(at + 1, integer << (32 - (8 << width)), IS_LITTLE_ENDIAN);
      output.offset = at + 1 + (1 << width);
    } else if (Math.floor(value) < value) {
      view.setUint8(at, Tag.Float64);
      view.setFloat64(at + 1, value, IS_LITTLE_ENDIAN);
      output.offset = at + MAX_SIZE;
    } else writeUnusualNumber(output, value, this.useBigInt64);
  }

  protected writeBoolean(value: boolean): void {
    this.output.writeU8(value ? Tag.True : Tag.False);
  }

  protected writeNull(): void {
    this.output.writeU8(Tag.Nil);
  }

  protected override writeNumberArray(array: unknown[], depth: number): boolean {
    this.nesting.enter(array, depth);
    return this.spellNumber === undefined && writeNumberArray(this.output, array, this.fixIntLimit, this.useBigInt64);
  }

  protected openArray(count: number): void {
    writeCount(this.output, Tag.FixArray, Tag.Array16, count);
  }

  protected openObject(count: number): void {
    this.openMap(count, this.hasWideObjects);
  }

  private openMap(count: number, isWide: boolean): void {
    if (isWide && count < 0x10) this.output.writeTagged16(Tag.Map16, count, IS_LITTLE_ENDIAN);
    else writeCount(this.output, Tag.FixMap, Tag.Map16, count);
  }

  override writeObject(object: Fields, keys: string[], depth: number, parent: WriteShape): void {
    if (this.sortsKeys) keys.sort();
    if (this.records === undefined) super.writeObject(object, keys, depth, parent);
    else writeRecord(this, this.records, object, keys, depth, parent);
  }

  override writeMap(map: Map<unknown, unknown>, depth: number, parent: WriteShape, isWide = false): void {
    const { output } = this;
    this.nesting.enter(map, depth);
    const entries = this.options.sortKeys ? sortedEntries(map, this.rankerFor()) : [...map];
    const start = output.offset;
    this.openMap(entries.length, isWide);
    const bodyStart = output.offset;
    const seen = this.spellNumber || !entries.every(hasOwnSpelling) ? new Set<unknown>() : undefined;
    const kept: unknown[] = [];
    for (const [key, value] of entries) {
      try {
        const keyStart = output.offset;
        if (!this.writeValue(key, "", depth + 1, parent)) {
          throw new Refusal("unsupported", "a Map key that has no encoding", "convert it or pass a replacer");
        }
        const read = seen ? this.keyAsRead(keyStart) : key;
        if (!this.writeValue(value, keyText(key), depth + 1, parent)) this.rewind(keyStart);
        else if (seen && seen.size === seen.add(read).size && !(REPEATED_KEYS in this.options)) throw alikeKeys();
        else kept.push(typeof key === "string" ? key : read);
      } catch (error) {
        throw Refusal.within(error, map, key);
      }
    }
    this.checkKeyLimits(kept);
    if (kept.length !== entries.length) this.rewriteHeader(start, bodyStart, () => this.openMap(kept.length, isWide));
  }

  /** Stands for the key that was just written: equal for two keys that a decoder with the same options reads as one. */
  private keyAsRead(start: number): unknown {
    const { output } = this;
    this.batch?.makeFinal(output, start);
    const tag = output.bytes[start];
    const readsFloats = this.keepsFloats || this.options.floats === "exact";
    if (this.records && isId(tag)) return {};
    if (readsFloats && (tag === Tag.Float32 || tag === Tag.Float64))
      return readLatin1(output.bytes, start, output.offset);
    const read = keyAsRead(output.bytes, start, output.offset);
    return this.useBigInt64 && (tag === Tag.Int64 || tag === Tag.Uint64) ? BigInt(read as number) : read;
  }

  /** A writer whose bytes may be thrown away, since it defines no records. */
  private rankerFor(): Writer {
    this.ranker ??= new Writer({ ...this.options, useRecords: false, maxDepth: this.nesting.maxDepth });
    this.ranker.output = this.output;
    return this.ranker;
  }

  protected override writeView(view: ArrayBufferView, depth: number): boolean {
    if (this.options.typedArrays === "binary") {
      this.writeBinary(asBytes(view) as Uint8Array);
      return true;
    }
    if (!isTypedArray(view)) return false;
    this.nesting.enter(view, depth);
    this.openArray(view.length);
    if (writeFloatItems(this.output, view, Boolean(this.options.forceFloat32))) return true;
    for (let index = 0; index < view.length; index++) {
      const item = view[index];
      if (typeof item === "number") this.writeNumber(item);
      else this.writeBigInt(item);
    }
    return true;
  }

  protected override holdsBigInt(value: bigint): boolean {
    return fitsUint64(value) || fitsInt64(value);
  }

  /** Always 64 bits wide, so that `int64: "bigint"` brings even a small one back as a bigint. */
  protected writeBigInt(value: bigint): void {
    if (!this.holdsBigInt(value)) throw bigintOutOfRange(64);
    writeTagged64(this.output, value < 0n ? Tag.Int64 : Tag.Uint64, value, IS_LITTLE_ENDIAN);
  }

  protected writeBinary(bytes: Uint8Array): void {
    if (this.stringHeader === OLD_STRING) OLD_STRING.write(this.output, bytes.length);
    else writeSize(this.output, Tag.Bin8, bytes.length);
    this.output.writeBytes(bytes);
  }

  protected override writeUndefined(): void {
    if (this.records) writeUndefined(this.output);
    else this.writeNull();
  }

  override writeDate(milliseconds: number): void {
    if (this.hasExtensions) writeTimestamp(this.output, timestampAt(milliseconds));
    else this.writeString(new Date(milliseconds).toISOString());
  }

  override isOwnType(value: object): boolean {
    return value instanceof ExtData || value instanceof Timestamp || value instanceof Float;
  }

  override writeOwnType(value: ExtData<ExtensionPayload> | Timestamp | Float): void {
    const { output } = this;
    if (value instanceof Float) {
      writeFloat(output, value.value, value.bits === 32);
      return;
    }
    if (!this.hasExtensions) throw new Refusal("unsupported", "an extension in the old spec", 'pass spec: "new"');
    if (value instanceof Timestamp) {
      writeTimestamp(output, value);
      return;
    }
    const { type, data } = value;
    // Bytes that depend on their place get the widest header, whose size is known before theirs.
    const isPlaced = typeof data === "function";
    const growth = isPlaced ? (this.batch?.fill(output) ?? 0) : 0;
    const bytes = bytesToWrite(isPlaced ? data(output.offset + growth - this.messageStart + EXT32_HEADER_SIZE) : data);
    if (bytes === undefined) throw new Refusal("unsupported", "an ExtData without bytes", "give it a Uint8Array");
    writeExtensionHeader(output, type, bytes.length, isPlaced || (this.records && isReserved(type, bytes)));
    output.writeBytes(bytes);
  }

  /** Other values meet the codec and the dialect in `resolve`. */
  protected override intercept(
    value: unknown,
    isPlain: boolean,
    key: string | number,
    depth: number,
    parent: WriteShape,
  ): true | undefined {
    if (!isPlain) return undefined;
    const claimed = this.dialect?.claims?.(value as object)
      ? this.resolve(value, key, depth)
      : this.tryCodec(value, depth);
    if (claimed === undefined) return undefined;
    this.writeResolved(claimed, depth, parent);
    return true;
  }

  protected override writeSpecial(value: unknown, depth: number, parent: WriteShape): boolean {
    return this.dialect?.write?.(value, depth, parent) === true;
  }

  override resolve(value: unknown, key: string | number, depth = 0): unknown {
    if (this.dialect?.resolve) return this.dialect.resolve(value, key);
    const extension = this.asExtension(value, depth);
    if (extension) return extension;
    const toMsgpack = adapterOf(value);
    const adapted: unknown = toMsgpack ? (toMsgpack.call(value) ?? null) : value;
    const resolved = toMsgpack && adapted === value ? value : super.resolve(adapted, key);
    return (resolved !== value && typeof resolved !== "symbol" && this.asExtension(resolved, depth)) || resolved;
  }

  private asExtension(value: unknown, depth: number): ExtData<ExtensionPayload> | undefined {
    if (!this.codec || value === undefined || value === null || value instanceof ExtData || value instanceof Float)
      return undefined;
    const type = typeof value;
    if (type === "string" || type === "number" || type === "boolean") return undefined;
    return type === "bigint" && this.useBigInt64 ? undefined : this.tryCodec(value, depth);
  }

  private tryCodec(value: unknown, depth: number): ExtData<ExtensionPayload> | undefined {
    const { options } = this;
    // What the codec encodes in turn stands this deep already.
    options.maxDepth = this.nesting.maxDepth - depth;
    const item = this.codec?.tryToEncode(value, options.context, options);
    // Another library's codec gives an item of its own class.
    return item ? new ExtData(item.type, item.data) : undefined;
  }
}

/** The `toMsgpack` method of a class instance. The hot recursion never looks for one on plain objects and arrays. */
function adapterOf(value: unknown): (() => unknown) | undefined {
  const method = (value as { toMsgpack?: () => unknown } | undefined)?.toMsgpack;
  return typeof method === "function" && !isPlainObject(value) && !isPlainArray(value) ? method : undefined;
}
