import { type Input, type Output, read64, type TextHeader, textHeader, writeTagged64 } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, isItemType, Tag } from "./tags.ts";

/** Stands for the type of a container whose items carry their own tags. */
export const UNTYPED = -1;

/** Reads the next tag that is not a no-op. */
export function readTag(input: Input): number {
  let tag = input.readU8();
  while (tag === Tag.NoOp) tag = input.readU8();
  return tag;
}

export function skipNoOps(input: Input): void {
  while (input.peek() === Tag.NoOp) input.offset++;
}

/** Reads a length or count, which may be any integer item that is not negative. */
export function readLength(input: Input): number {
  const start = input.offset;
  const tag = input.readU8();
  const length = tag === Tag.Int8 ? input.readI8() : readWideLength(input, tag);
  if (length < 0) throw input.error("invalid", "a length is negative", start);
  return length;
}

function readWideLength(input: Input, tag: number): number {
  switch (tag) {
    case Tag.Uint8:
      return input.readU8();
    case Tag.Int16:
      return input.readI16(IS_LITTLE_ENDIAN);
    case Tag.Int32:
      return input.readI32(IS_LITTLE_ENDIAN);
    case Tag.Int64:
      return Number(read64(input, true, IS_LITTLE_ENDIAN));
    default:
      throw input.unexpected(tag, "a length");
  }
}

/** Whether the container that just started has a count, and so no end marker. */
export function isCounted(input: Input): boolean {
  const next = input.peek();
  return next === Tag.Type || next === Tag.Count;
}

/** Reads a counted container's header up to its count, and returns the type of its items. */
export function readItemType(input: Input): number {
  if (input.readU8() === Tag.Count) return UNTYPED;
  const type = input.readU8();
  if (!isItemType(type)) throw input.unexpected(type, "an item type");
  const next = input.readU8();
  if (next !== Tag.Count) throw input.unexpected(next, "a count after the item type");
  return type;
}

/** Writes the narrowest item for an integer of 32 bits. */
export function writeInt32(output: Output, value: number): void {
  if (value >= -0x80 && value < 0x100) output.writeTagged8(value < 0x80 ? Tag.Int8 : Tag.Uint8, value);
  else if (value >= -0x8000 && value < 0x8000) output.writeTagged16(Tag.Int16, value, IS_LITTLE_ENDIAN);
  else output.writeTagged32(Tag.Int32, value, IS_LITTLE_ENDIAN);
}

/** The bytes that a length or count takes. */
export function lengthSize(length: number): number {
  if (length < 0x100) return 2;
  if (length < 0x8000) return 3;
  return length < 2 ** 31 ? 5 : 9;
}

/** A key is a string without its tag. */
export const KEY: TextHeader = /* @__PURE__ */ textHeader([Tag.Int8, 0], 0x80, lengthSize, writeInt32);

/** For `lengths: "int64"`. It has no short form. */
export const WIDE_KEY: TextHeader = /* @__PURE__ */ textHeader([], 0, () => 9, writeWideLength);

function writeWideLength(output: Output, length: number): void {
  writeTagged64(output, Tag.Int64, length, IS_LITTLE_ENDIAN);
}

export const STRING: TextHeader = /* @__PURE__ */ textHeader(
  [Tag.String, Tag.Int8, 0],
  0x80,
  (size) => 1 + lengthSize(size),
  (output, size) => {
    output.writeU8(Tag.String);
    writeInt32(output, size);
  },
);

/** Writes what follows the opening marker of a typed container. */
export function writeTypeAndCount(output: Output, type: number, count: number, isWide = false): void {
  output.writeTagged8(Tag.Type, type);
  output.writeU8(Tag.Count);
  if (isWide || count >= 2 ** 31) writeWideLength(output, count);
  else writeInt32(output, count);
}
