import { type Container, isAtKey, numberToken, Token, UNTIL_ZERO } from "@binjson/core/internal";
import type { Reader } from "./decoder.ts";
import { readInt32 } from "./items/integers.ts";
import { readFlagBits } from "./items/regexp.ts";
import { IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

/** The context of the group that holds a regular expression's source and flags. */
const PATTERN = "pattern";

/** Reads a tagged value whose strings and keys stand inline, or a part of one. */
export function readInlineToken(reader: Reader, parent: Container | undefined): Token {
  if (parent?.token.context === PATTERN) {
    if (parent.index === 0) return stringToken(reader, "source");
    return reader.dialect.isClassic ? stringToken(reader, "flags") : Token.fixed("flags", 1, readFlagBits);
  }
  if (isAtKey(parent)) return stringToken(reader, "key");
  const byte = reader.input.readU8();
  const token = tokenOf(reader, reader.dialect.meanings[byte]);
  if (token === undefined) throw reader.input.unexpected(byte);
  return token;
}

export function stringToken(reader: Reader, type: string): Token {
  if (reader.dialect.terminatesStrings) return Token.string(type, UNTIL_ZERO, () => reader.strings.read());
  const size = reader.readLength();
  return Token.string(type, size, () => reader.strings.readSized(size));
}

/** The token of a value whose tag was just read, or is given by a template. */
export function tokenOf(reader: Reader, tag: Tag): Token | undefined {
  switch (tag) {
    case Tag.Uint8:
      return numberToken("uint8", IS_LITTLE_ENDIAN);
    case Tag.Int8:
      return numberToken("int8", IS_LITTLE_ENDIAN);
    case Tag.Uint16:
      return numberToken("uint16", IS_LITTLE_ENDIAN);
    case Tag.Int16:
      return numberToken("int16", IS_LITTLE_ENDIAN);
    case Tag.Uint32:
      return numberToken("uint32", IS_LITTLE_ENDIAN);
    case Tag.Int32:
      return Token.fixed("int32", 4, (input) => readInt32(input, reader.dialect));
    case Tag.Float32:
      return numberToken("float32", IS_LITTLE_ENDIAN);
    case Tag.Float64:
      return numberToken("float64", IS_LITTLE_ENDIAN);
    case Tag.True:
    case Tag.False:
      return Token.scalar("boolean", tag === Tag.True);
    case Tag.Null:
      return Token.scalar("null", null);
    case Tag.Undefined:
      return Token.scalar("undefined", undefined);
    case Tag.NaN:
      return Token.scalar("number", Number.NaN);
    case Tag.Infinity:
    case Tag.MinusInfinity:
      return Token.scalar("number", tag === Tag.Infinity ? Infinity : -Infinity);
    case Tag.Date:
      return Token.fixed("date", 4, () => reader.readDate());
    case Tag.DateMs:
      return Token.fixed("date in ms", 8, () => reader.readDateMs());
    case Tag.String:
      return stringToken(reader, "string");
    case Tag.Utf16: {
      const length = reader.readLength();
      return Token.string("UTF-16 string", 2 * length, () => reader.strings.readUtf16(length));
    }
    case Tag.Bytes:
      return Token.binary("bytes", reader.readLength());
    case Tag.RegExp:
      return Token.group("regular expression", 2, PATTERN);
    case Tag.Array:
      return Token.array("array", { count: reader.readLength() });
    case Tag.Object:
      return Token.map("object", { count: reader.readLength() });
    default:
      return undefined;
  }
}
