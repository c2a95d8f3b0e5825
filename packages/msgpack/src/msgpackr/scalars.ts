// How msgpackr spells fractions, bigints and dates.
import { fitsInt64, fitsUint64, writeTagged64 } from "@binjson/core/internal";
import type { Writer } from "../encoder.ts";
import { ExtData } from "../extensions/ext-data.ts";
import type { NumberSpelling } from "../items/numbers.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { bytesOfBigInt, Type } from "./built-ins.ts";
import { takesFloat32 } from "./float32.ts";
import type { Settings } from "./options.ts";

export function fractionSpelling({ useFloat32 }: Settings): NumberSpelling | undefined {
  if (!useFloat32) return undefined;
  return (output, value) => {
    const isNarrow = !Number.isInteger(value) && takesFloat32(value, useFloat32);
    if (isNarrow) output.writeTaggedF32(Tag.Float32, value, IS_LITTLE_ENDIAN);
    return isNarrow;
  };
}

/** Returns false, having written nothing, for one that the settings give no spelling. */
export function tryBigInt(writer: Writer, value: bigint, settings: Settings): boolean {
  const { output } = writer;
  if (fitsInt64(value)) writeTagged64(output, Tag.Int64, value, IS_LITTLE_ENDIAN);
  else if (fitsUint64(value)) writeTagged64(output, Tag.Uint64, value, IS_LITTLE_ENDIAN);
  else if (settings.largeBigIntToFloat) output.writeTaggedF64(Tag.Float64, Number(value), IS_LITTLE_ENDIAN);
  else if (settings.largeBigIntToString) writer.writeString(String(value));
  else if (settings.useBigIntExtension || settings.moreTypes) {
    writer.writeOwnType(new ExtData(Type.BigInt, bytesOfBigInt(value)));
  } else return false;
  return true;
}

export function writeDate(writer: Writer, milliseconds: number, { useTimestamp32 }: Settings): void {
  const isRounded = useTimestamp32 && milliseconds >= 0 && milliseconds < 2 ** 32 * 1000;
  writer.writeDate(isRounded ? milliseconds - (milliseconds % 1000) : milliseconds);
}
