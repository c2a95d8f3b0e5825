import type { Input, Output } from "@binjson/core/internal";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";

export function isStringTag(tag: number): boolean {
  return (tag >= Tag.FixStr && tag < Tag.Nil) || (tag >= Tag.Str8 && tag <= Tag.Str32);
}

/** Reads the header of the string that comes next. */
export function readStringSize(input: Input, littleEndian: boolean): number {
  const tag = input.readU8();
  if (tag < Tag.Nil) return tag - Tag.FixStr;
  if (tag === Tag.Str8) return input.readU8();
  return tag === Tag.Str16 ? input.readU16(littleEndian) : input.readU32(littleEndian);
}

/** Writes bytes under a string's header. */
export function writeRaw(output: Output, bytes: Uint8Array, hasStr8: boolean): void {
  const size = bytes.length;
  if (size < 0x20) output.writeU8(Tag.FixStr | size);
  else if (size < 0x100 && hasStr8) output.writeTagged8(Tag.Str8, size);
  else if (size < 0x10000) output.writeTagged16(Tag.Str16, size, LITTLE_ENDIAN);
  else output.writeTagged32(Tag.Str32, size, LITTLE_ENDIAN);
  output.writeBytes(bytes);
}
