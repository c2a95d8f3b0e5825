import { BaseEncoder, Refusal, typeName } from "@binjson/core/internal";
import { Writer } from "../encoder.ts";
import type { EncodeOptions } from "../options.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";

/** The original's options for writing. */
export interface UbjsonEncoderOptions {
  /** Whether typed arrays, and with true other arrays too, become typed containers. Default false. */
  optimizeArrays: boolean | "onlyTypedArrays";
  /** Default false. */
  optimizeObjects: boolean;
}

export type CompatEncodeOptions = Partial<UbjsonEncoderOptions> & Omit<EncodeOptions, "pooled">;

/** The original's encoder, with its defaults. */
export class UbjsonEncoder {
  readonly #encoder: BaseEncoder;

  constructor(options: CompatEncodeOptions = {}) {
    this.#encoder = new CompatEncoder({ ...options, nonFinite: options.nonFinite ?? "float", pooled: false });
  }

  encode(value: unknown): ArrayBuffer {
    return (value === undefined ? Uint8Array.of(Tag.NoOp) : this.#encoder.encode(value)).buffer;
  }
}

class CompatEncoder extends BaseEncoder {
  constructor(options: EncodeOptions) {
    super(options, () => new CompatWriter(options));
  }
}

/** The typed arrays whose item type UBJSON has, and the original reads. */
const TYPED = /^(Int(8|16|32)|Float(32|64))Array$/;

/** Writes nothing that the original's default decoder would refuse, such as `L`. */
class CompatWriter extends Writer {
  private readonly keepsTypes: boolean;

  constructor(options: EncodeOptions) {
    super(options);
    this.keepsTypes = Boolean(options.optimizeArrays);
  }

  protected override writeWideInteger(value: number): void {
    this.writeFloat(value);
  }

  protected override writeFloat(value: number): void {
    if (Number.isNaN(value) && this.keepsNonFinite) this.output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
    else super.writeFloat(value);
  }

  protected override holdsBigInt(): boolean {
    return false;
  }

  protected override writeBigInt(): void {
    throw new Refusal("unsupported", "a bigint", "convert it, or import from @binjson/ubjson");
  }

  protected override writeBinary(bytes: Uint8Array): void {
    if (this.keepsTypes) super.writeBinary(bytes);
    else this.writeNumbers(bytes);
  }

  protected override writeView(view: ArrayBufferView, depth: number): boolean {
    const name = typeName(view);
    if (name === "DataView" || name.startsWith("Big")) return false;
    if (this.keepsTypes && TYPED.test(name)) return super.writeView(view, depth);
    this.nesting.enter(view, depth);
    this.writeNumbers(view as Float64Array);
    return true;
  }

  private writeNumbers(numbers: Iterable<number>): void {
    this.output.writeU8(Tag.ArrayStart);
    for (const number of numbers) this.writeNumber(number);
    this.output.writeU8(Tag.ArrayEnd);
  }
}
