import { bytesOfLatin1, type Input, type Output, Refusal, type TextHeader, textHeader } from "@binjson/core/internal";
import { Tag } from "../tags.ts";
import { writeWideSize } from "./numbers.ts";

/** `str8Limit` is the least size that a str8 does not take. */
function stringHeader(str8Limit: number): TextHeader {
  return textHeader(
    [Tag.FixStr],
    0x20,
    (size) => (size < 0x20 ? 1 : size < str8Limit ? 2 : size < 0x10000 ? 3 : 5),
    (output, size) => {
      if (size < 0x20) output.writeU8(Tag.FixStr | size);
      else if (size < str8Limit) output.writeTagged8(Tag.Str8, size);
      else writeWideSize(output, Tag.Str16, size);
    },
  );
}

export const STRING: TextHeader = /* @__PURE__ */ stringHeader(0x100);
/** The old spec has no str8. */
export const OLD_STRING: TextHeader = /* @__PURE__ */ stringHeader(0);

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

/** Writes each character as one byte. */
export function writeLatin1(output: Output, text: string, header: TextHeader): void {
  const bytes = bytesOfLatin1(text);
  if (!bytes) throw new Refusal("range", "a character past U+00FF", "leave utf8Strings on");
  header.write(output, bytes.length);
  output.writeBytes(bytes);
}
