import type { Float } from "@binjson/core";
import {
  BaseEncoder,
  bigintOutOfRange,
  fitsInt64,
  fitsUint64,
  isInt32,
  Refusal,
  type WriteShape,
  write64,
  writeUtf8,
} from "@binjson/core/internal";
import { LoopWriter } from "@binjson/core/internal/loops";
import { type Binary, isBin } from "./binary.ts";
import { dataSize, recount, writeHeader } from "./header.ts";
import type { EncodeOptions } from "./options.ts";
import { BinaryType, FORMAT, IS_LITTLE_ENDIAN, Tag, tagOf } from "./tags.ts";

/** Writes binencode messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(FORMAT, options));
  }
}

export class Writer extends LoopWriter {
  protected writeNull(): void {
    writeHeader(this.output, Tag.Null, 0, 0);
  }

  protected writeBoolean(value: boolean): void {
    const at = writeHeader(this.output, Tag.Bool, 1, 1);
    this.output.bytes[at] = value ? 1 : 0;
  }

  writeString(text: string): void {
    const { output } = this;
    const bodyStart = writeHeader(output, Tag.String, 0, 0);
    recount(output, bodyStart, writeUtf8(output, text));
  }

  spellKey(key: string): void {
    this.writeString(key);
  }

  writeNumber(value: number): void {
    const { output } = this;
    if (isInt32(value)) {
      const at = writeHeader(output, Tag.Int32, 1, 4);
      output.view.setInt32(at, value);
    } else if (Math.fround(value) === value || Number.isNaN(value)) this.writeFloat32(value);
    else this.writeFloat64(Tag.Float64, value);
  }

  protected override writeKeptFloat({ value, bits }: Float): void {
    if (bits === 32) this.writeFloat32(value);
    else this.writeFloat64(Tag.Float64, value);
  }

  private writeFloat32(value: number): void {
    const at = writeHeader(this.output, Tag.Float32, 1, 4);
    this.output.view.setFloat32(at, value);
  }

  private writeFloat64(tag: Tag, value: number): void {
    const at = writeHeader(this.output, tag, 1, 8);
    this.output.view.setFloat64(at, value);
  }

  protected openArray(count: number): void {
    writeHeader(this.output, Tag.Array, count, 0);
  }

  protected openObject(count: number): void {
    writeHeader(this.output, Tag.Object, count, 0);
  }

  protected override holdsBigInt(value: bigint): boolean {
    return fitsInt64(value) || fitsUint64(value);
  }

  protected writeBigInt(value: bigint): void {
    if (!this.holdsBigInt(value)) throw bigintOutOfRange(64);
    writeHeader(this.output, fitsInt64(value) ? Tag.Int64 : Tag.Uint64, 1, 0);
    write64(this.output, value, IS_LITTLE_ENDIAN);
  }

  protected override writeDate(milliseconds: number): void {
    this.writeFloat64(Tag.Date, milliseconds);
  }

  override isOwnType(value: object): boolean {
    return isBin(value);
  }

  /** A `Binary` may be a container, which needs the depth that `writeOwnType` lacks. */
  protected override writeSpecial(value: unknown, depth: number, parent: WriteShape): boolean {
    if (!isBin(value)) return false;
    if (value.type === BinaryType.ARRAY) this.writeArray(value.data, depth, parent);
    else if (value.type === BinaryType.OBJECT) this.writeResolved(value.data, depth, parent, true);
    else this.writeLeaf(value, value.data.data);
    return true;
  }

  private writeLeaf({ type, componentType, count }: Binary, bytes: Uint8Array): void {
    const tag = tagOf(type, componentType);
    if (bytes.length !== dataSize(tag, count)) {
      throw new Refusal("range", "a Binary whose data no longer fits its type and count", "make a new one with bin");
    }
    writeHeader(this.output, tag, count, 0);
    this.output.writeBytes(bytes);
  }

  protected writeBinary(): void {
    throw new Refusal("unsupported", "bytes", "convert them to an array or a string, or pass a replacer");
  }
}
