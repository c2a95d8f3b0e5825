// The pieces of the wire that the decoder and the tokenizer both read.
import { DecodeError } from "@binjson/core";
import { type Input, read64, readVarint, type ValueReader } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

/** A type is a tag, plus this for each typed array around it. */
export const ARRAY_OF = 0x100;

/** Reads a type id, which for a typed array includes that of its items. */
export function readType({ input, limits }: ValueReader, depth: number): number {
  let levels = 0;
  while (input.skipIf(Tag.TypedArray)) limits.checkDepth(depth + levels++);
  const tag = input.readU8();
  if (!isItemTag(tag)) throw input.unexpected(tag, "a type id");
  return tag + levels * ARRAY_OF;
}

function isItemTag(tag: number): boolean {
  const [width, kind] = [tag >> 4, tag & 0x0f];
  if (kind === Tag.UInt || kind === Tag.Int) return (width & (width - 1)) === 0;
  return (tag >= Tag.Byte && tag <= Tag.String) || tag === Tag.Object || tag === Tag.Array;
}

export function readBoolean(input: Input): boolean {
  const byte = input.readU8();
  if (byte > 1) throw input.unexpected(byte, "a boolean");
  return byte === 1;
}

export function readBoundedVarint(input: Input, maxLength: number): number | bigint {
  try {
    return readVarint(input, maxLength);
  } catch (error) {
    // Such a varint is valid here, and only too costly.
    if (!(error instanceof DecodeError) || error.code !== "invalid") throw error;
    throw input.exceeded("maxVarintLength", `an integer has more than ${maxLength} bytes`);
  }
}

/** An unsigned integer of 1, 2, 4 or 8 bytes. */
export function readFixed(input: Input, width: number): number | bigint {
  if (width === 1) return input.readU8();
  if (width === 2) return input.readU16(IS_LITTLE_ENDIAN);
  return width === 4 ? input.readU32(IS_LITTLE_ENDIAN) : read64(input, false, IS_LITTLE_ENDIAN);
}
