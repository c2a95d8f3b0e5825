import type { Float, Hook } from "@binjson/core";
import {
  BaseEncoder,
  choiceOption,
  fitsUint64,
  isInt32,
  isInteger,
  raisedLimit,
  varintHeader,
  writeTaggedVarint,
  writeText,
  zigzag,
} from "@binjson/core/internal";
import { LoopWriter } from "@binjson/core/internal/loops";
import { DEFAULT_MAX_VARINT_LENGTH, type EncodeOptions } from "./options.ts";
import { longInteger, missingValue, refusedNull } from "./refusals.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

const NULLS = ["error", "omit"] as const;
const STRING = /* @__PURE__ */ varintHeader(Tag.String);
const KEY = /* @__PURE__ */ varintHeader();

/** The common half of `Encoder`. It stands alone so that `encode` does not bring the `write…` methods into a bundle. */
export class ValueEncoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}) {
    super(options, () => new Writer(options));
  }
}

export class Writer extends LoopWriter {
  private readonly maxVarintLength: number;

  constructor(options: EncodeOptions) {
    super(FORMAT, options);
    this.omitsNulls = omitsNulls(options);
    this.maxVarintLength = raisedLimit(options.maxVarintLength, DEFAULT_MAX_VARINT_LENGTH);
  }

  override writeAt(value: unknown, replacer: Hook | undefined, depth: number): void {
    // Core's advice for a message that is left out is to pass null.
    if (replacer !== undefined) super.writeAt(value, replacer, depth);
    else if (!this.writeValue(value, "", depth, this.shapes.top)) throw missingValue();
  }

  protected writeBoolean(value: boolean): void {
    this.output.writeTagged8(Tag.Boolean, value ? 1 : 0);
  }

  protected writeNull(): void {
    throw refusedNull();
  }

  override writeGap(): void {
    throw missingValue();
  }

  writeString(text: string): void {
    writeText(this.output, text, STRING);
  }

  spellKey(key: string): void {
    writeText(this.output, key, KEY);
  }

  writeNumber(value: number): void {
    const { output } = this;
    if (isInt32(value)) writeTaggedVarint(output, Tag.Int, ((value << 1) ^ (value >> 31)) >>> 0);
    else if (isInteger(value)) writeTaggedVarint(output, Tag.Int, zigzag(value));
    else output.writeTaggedF64(Tag.Double, value, IS_LITTLE_ENDIAN);
  }

  /** Of 64 bits, as each fraction is. */
  protected override writeKeptFloat({ value }: Float): void {
    this.output.writeTaggedF64(Tag.Double, value, IS_LITTLE_ENDIAN);
  }

  protected openArray(count: number): void {
    writeTaggedVarint(this.output, Tag.Array, count);
  }

  protected openObject(count: number): void {
    writeTaggedVarint(this.output, Tag.Object, count);
  }

  protected holdsVarint(value: bigint): boolean {
    return fitsUint64(value) || value.toString(2).length <= 7 * this.maxVarintLength;
  }

  protected override holdsBigInt(value: bigint): boolean {
    return this.holdsVarint(BigInt(zigzag(value)));
  }

  /** Always a varint, since the original library misreads the ids of fixed widths. */
  protected writeBigInt(value: bigint): void {
    if (!this.holdsBigInt(value)) throw longInteger();
    writeTaggedVarint(this.output, Tag.Int, zigzag(value));
  }

  protected writeBinary(bytes: Uint8Array): void {
    writeTaggedVarint(this.output, Tag.Bytes, bytes.length);
    this.output.writeBytes(bytes);
  }
}

export function omitsNulls({ nulls }: EncodeOptions): boolean {
  return choiceOption("nulls", nulls, NULLS) === "omit";
}
