import type { Float } from "@binjson/core";
import {
  BaseEncoder,
  bigintOutOfRange,
  fitsUint64,
  isInteger,
  LengthPrefixes,
  varintHeader,
  varintSize,
  writeTaggedVarint,
  writeText,
} from "@binjson/core/internal";
import { SizedWriter } from "@binjson/core/internal/loops";
import type { EncodeOptions } from "./options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

const STRING = /* @__PURE__ */ varintHeader(Tag.String);
const KEY = /* @__PURE__ */ varintHeader();

/** Writes Protoson messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(FORMAT, options));
  }
}

class Writer extends SizedWriter {
  protected readonly prefixes = new LengthPrefixes({ size: headerSize, write: writeTaggedVarint }, 0x7f);
  protected override keepsUndefined = true;

  protected writeBoolean(value: boolean): void {
    this.output.writeU8(value ? Tag.True : Tag.False);
  }

  protected writeNull(): void {
    this.output.writeU8(Tag.Null);
  }

  writeString(text: string): void {
    if (text.length === 0) this.output.writeU8(Tag.EmptyString);
    else writeText(this.output, text, STRING);
  }

  spellKey(key: string): void {
    writeText(this.output, key, KEY);
  }

  writeNumber(value: number): void {
    const { output } = this;
    if (isInteger(value)) this.writeInteger(value);
    else if (Math.fround(value) === value) output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
    else output.writeTaggedF64(Tag.Float64, value, IS_LITTLE_ENDIAN);
  }

  protected override writeKeptFloat({ value, bits }: Float): void {
    if (bits === 32) this.output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
    else this.output.writeTaggedF64(Tag.Float64, value, IS_LITTLE_ENDIAN);
  }

  private writeInteger(value: number): void {
    const { output } = this;
    if (value > 1) writeTaggedVarint(output, Tag.Positive, value);
    else if (value < 0) writeTaggedVarint(output, Tag.Negative, -value);
    else output.writeU8(value === 0 ? Tag.Zero : Tag.One);
  }

  protected openArray(): void {
    this.prefixes.open(this.output, Tag.Array);
  }

  protected openObject(): void {
    this.prefixes.open(this.output, Tag.Object);
  }

  protected override holdsBigInt(value: bigint): boolean {
    return fitsUint64(value < 0n ? -value : value);
  }

  protected writeBigInt(value: bigint): void {
    const magnitude = value < 0n ? -value : value;
    if (!this.holdsBigInt(value)) throw bigintOutOfRange(64);
    if (magnitude <= Number.MAX_SAFE_INTEGER) this.writeInteger(Number(value));
    else writeTaggedVarint(this.output, value < 0n ? Tag.Negative : Tag.Positive, magnitude);
  }

  protected writeBinary(bytes: Uint8Array): void {
    if (bytes.length === 0) this.output.writeU8(Tag.EmptyBytes);
    else writeTaggedVarint(this.output, Tag.Bytes, bytes.length);
    this.output.writeBytes(bytes);
  }

  protected override writeUndefined(): void {
    this.output.writeU8(Tag.Empty);
  }
}

function headerSize(size: number): number {
  return size < 0x80 ? 2 : 1 + varintSize(size);
}
