import { fitsInt64, fitsUint64, Refusal } from "@binjson/core/internal";
import type { Writer } from "../encoder.ts";
import { ExtData } from "../extension.ts";
import { UNDEFINED_TYPE } from "../records/ids.ts";
import { LITTLE_ENDIAN, Tag } from "../tags.ts";
import { bytesOfBigInt, Type } from "./built-ins.ts";
import { takesFloat32 } from "./float32.ts";
import type { Settings } from "./options.ts";

/** Spells numbers, bigints, dates and `undefined` as msgpackr does. */
export function withScalars(Base: typeof Writer): typeof Writer {
  return class ScalarWriter extends Base {
    private readonly scalars: Settings;

    constructor(settings: Settings, first?: Writer) {
      super(settings, first);
      this.scalars = settings;
    }

    override writeNumber(value: number): void {
      const { useFloat32 } = this.scalars;
      if (useFloat32 && !Number.isInteger(value) && takesFloat32(value, useFloat32)) {
        this.output.writeTaggedF32(Tag.Float32, value, LITTLE_ENDIAN);
      } else super.writeNumber(value);
    }

    /** The 64-bit integers are for bigints, which is what they are read as. */
    protected override writeWideInteger(value: number): void {
      if (value >>> 0 === value) super.writeWideInteger(value);
      else this.output.writeTaggedF64(Tag.Float64, value, LITTLE_ENDIAN);
    }

    protected override writeBigInt(value: bigint): void {
      const { largeBigIntToFloat, largeBigIntToString, useBigIntExtension, moreTypes } = this.scalars;
      if (fitsInt64(value)) this.output.writeTagged64(Tag.Int64, value, LITTLE_ENDIAN);
      else if (fitsUint64(value)) super.writeBigInt(value);
      else if (largeBigIntToFloat) this.output.writeTaggedF64(Tag.Float64, Number(value), LITTLE_ENDIAN);
      else if (largeBigIntToString) this.writeString(String(value));
      else if (useBigIntExtension || moreTypes) this.writeOwnType(new ExtData(Type.BigInt, bytesOfBigInt(value)));
      else throw new Refusal("range", "a bigint past 64 bits", "pass useBigIntExtension: true");
    }

    protected override writeDate(milliseconds: number): void {
      const isRounded = this.scalars.useTimestamp32 && milliseconds >= 0 && milliseconds < 2 ** 32 * 1000;
      super.writeDate(isRounded ? milliseconds - (milliseconds % 1000) : milliseconds);
    }

    protected override writeUndefined(): void {
      if (this.scalars.encodeUndefinedAsNil) this.output.writeU8(Tag.Nil);
      else this.output.writeTagged16(Tag.FixExt1, UNDEFINED_TYPE << 8, LITTLE_ENDIAN);
    }
  } as typeof Writer;
}
