// Each function writes at `at` and returns where it ended, so that a hot loop can keep its place in a register.
import { isInt32, isInteger, type Output, TextHeader } from "@binjson/core/internal";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";

/** The widest header, or the widest number. */
export const MAX_SIZE = 9;

export function putByte(output: Output, at: number, byte: number): number {
  output.reserveAt(at, 1);
  output.view.setUint8(at, byte);
  return at + 1;
}

/** One function for all common numbers, since a call that is not inlined would box each fraction again. */
export function putNumber(output: Output, at: number, value: number): number {
  output.reserveAt(at, MAX_SIZE);
  const { view } = output;
  if (!isInt32(value)) {
    if (isInteger(value)) return putWideInteger(output, at, value);
    view.setUint8(at, Tag.Float64);
    view.setFloat64(at + 1, value, LITTLE_ENDIAN);
    return at + MAX_SIZE;
  }
  const integer = value | 0;
  if (integer >= -0x20 && integer < 0x80) {
    view.setInt8(at, integer);
    return at + 1;
  }
  // The value's bytes follow the tag, whatever their number, so all three widths are one store.
  const width = integer >= -0x80 && integer < 0x100 ? 0 : integer >= -0x8000 && integer < 0x10000 ? 1 : 2;
  view.setUint8(at, (integer < 0 ? Tag.Int8 : Tag.Uint8) + width);
  view.setInt32(at + 1, integer << (32 - (8 << width)), LITTLE_ENDIAN);
  return at + 1 + (1 << width);
}

/**
 * `putNumber` as statements for generated code, with its commonest cases in place: the engine inlines only the first
 * few calls in a function. They need `output`, `at`, `view` and `putNumber` in scope, and `MAX_SIZE` bytes of room.
 */
export function numberSource(value: string): string {
  return `if(${value}>0&&(${value}&0xffff)===${value}){
      if(${value}<0x80) view.setUint8(at++,${value});
      else if(${value}<0x100){view.setUint16(at,${Tag.Uint8 << 8}|${value}); at+=2}
      else{view.setUint8(at,${Tag.Uint16}); view.setUint16(at+1,${value}); at+=3}}
    else if(Math.trunc(${value})!==${value}){view.setUint8(at,${Tag.Float64}); view.setFloat64(at+1,${value}); at+=${MAX_SIZE}}
    else at=putNumber(output,at,${value});`;
}

/** A safe integer that is no int32. */
export function putWideInteger(output: Output, at: number, value: number): number {
  output.offset = at;
  if (value < 0) output.writeTagged64(Tag.Int64, value, LITTLE_ENDIAN);
  else if (value < 2 ** 32) output.writeTagged32(Tag.Uint32, value, LITTLE_ENDIAN);
  else output.writeTagged64(Tag.Uint64, value, LITTLE_ENDIAN);
  return output.offset;
}

/** The header of an array or a map. */
export function putCount(output: Output, at: number, fixTag: Tag, tag16: Tag, count: number): number {
  if (count < 0x10) return putByte(output, at, fixTag | count);
  output.reserveAt(at, MAX_SIZE);
  return putWideSize(output, at, tag16, count);
}

/** The tags for 16 and 32 bits follow each other. */
function putWideSize({ view }: Output, at: number, tag16: Tag, size: number): number {
  view.setUint8(at, size < 0x10000 ? tag16 : tag16 + 1);
  if (size < 0x10000) view.setUint16(at + 1, size, LITTLE_ENDIAN);
  else view.setUint32(at + 1, size, LITTLE_ENDIAN);
  return at + (size < 0x10000 ? 3 : 5);
}

export const STRING: TextHeader = /* @__PURE__ */ new TextHeader([Tag.FixStr], 0x20, stringHeaderSize, writeLongHeader);

/** For a string of 32 bytes or more. */
function writeLongHeader(output: Output, size: number): void {
  if (size < 0x100) output.writeTagged8(Tag.Str8, size);
  else putWideSize(output, output.offset, Tag.Str16, size);
}

function stringHeaderSize(size: number): number {
  if (size < 0x100) return size < 0x20 ? 1 : 2;
  return size < 0x10000 ? 3 : 5;
}
