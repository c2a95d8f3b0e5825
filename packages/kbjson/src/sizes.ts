import { type Input, read64 } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag, WIDTH_BITS } from "./tags.ts";

/** Reads the length or magnitude whose width the tag gives. */
export function readSize(input: Input, tag: number): number {
  const width = tag & WIDTH_BITS;
  return width === 0 ? input.readU8() : readWideSize(input, width);
}

function readWideSize(input: Input, width: number): number {
  if (width === 1) return input.readU16(IS_LITTLE_ENDIAN);
  return width === 2 ? input.readU32(IS_LITTLE_ENDIAN) : Number(read64(input, false, IS_LITTLE_ENDIAN));
}

export function readInt64(input: Input, tag: Tag): number | bigint {
  const magnitude = read64(input, false, IS_LITTLE_ENDIAN);
  return tag === Tag.Positive64 || magnitude === 0 ? magnitude : -magnitude;
}
