import type { Float } from "@binjson/core";
import {
  BaseEncoder,
  bigintOutOfRange,
  fitsUint64,
  isInteger,
  LengthPrefixes,
  type Output,
  textHeader,
  writeTagged64,
  writeText,
} from "@binjson/core/internal";
import { SizedWriter } from "@binjson/core/internal/loops";
import type { EncodeOptions } from "./options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

const STRING = /* @__PURE__ */ textHeader([Tag.String8, 0], 0x100, headerSize, (output, size) =>
  writeHeader(output, Tag.String8, size),
);

/** Writes BJSON messages, with its options fixed. */
export class Encoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(FORMAT, options));
  }
}

class Writer extends SizedWriter {
  protected readonly prefixes = new LengthPrefixes({ size: headerSize, write: writeHeader }, 0xff);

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
    this.writeString(key);
  }

  writeNumber(value: number): void {
    const { output } = this;
    // The original library cannot read 64-bit integers, and a float64 holds any number exactly.
    if (!isInteger(value) || Math.abs(value) > 0xffffffff) output.writeTaggedF64(Tag.Float64, value, IS_LITTLE_ENDIAN);
    else if (value > 1) writeHeader(output, Tag.Positive8, value);
    else if (value < 0) writeHeader(output, Tag.Negative8, -value);
    else output.writeU8(value === 0 ? Tag.Zero : Tag.One);
  }

  /** Of 64 bits, as each fraction is. */
  protected override writeKeptFloat({ value }: Float): void {
    this.output.writeTaggedF64(Tag.Float64, value, IS_LITTLE_ENDIAN);
  }

  protected openArray(): void {
    this.prefixes.open(this.output, Tag.Array8);
  }

  protected openObject(): void {
    this.prefixes.open(this.output, Tag.Map8);
  }

  protected override holdsBigInt(value: bigint): boolean {
    return fitsUint64(value < 0n ? -value : value);
  }

  /** Always 64 bits wide, so that `int64: "bigint"` brings even a small one back as a bigint. */
  protected writeBigInt(value: bigint): void {
    const magnitude = value < 0n ? -value : value;
    if (!this.holdsBigInt(value)) throw bigintOutOfRange(64);
    writeTagged64(this.output, value < 0n ? Tag.Negative64 : Tag.Positive64, magnitude, IS_LITTLE_ENDIAN);
  }

  protected writeBinary(bytes: Uint8Array): void {
    writeHeader(this.output, Tag.Binary8, bytes.length);
    this.output.writeBytes(bytes);
  }
}

function headerSize(size: number): number {
  if (size < 0x100) return 2;
  return size < 0x10000 ? 3 : 5;
}

function writeHeader(output: Output, tag8: Tag, size: number): void {
  if (size < 0x100) output.writeTagged8(tag8, size);
  else if (size < 0x10000) output.writeTagged16(tag8 + 1, size, IS_LITTLE_ENDIAN);
  else output.writeTagged32(tag8 + 2, size, IS_LITTLE_ENDIAN);
}
