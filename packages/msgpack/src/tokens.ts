import {
  isAtKey,
  type NumberType,
  numberToken,
  readLatin1,
  Token,
  type Tokenizer,
  type ValueReader,
} from "@binjson/core/internal";
import type { Reader } from "./decoder.ts";
import { dateIfInRange, readTimestamp } from "./extensions/timestamp.ts";
import { withRecordTokens } from "./records/tokens.ts";
import { Tag, TIMESTAMP_TYPE } from "./tags.ts";

/** In the order of their tags, from `Float32` on. */
const NUMBERS: NumberType[] = [
  "float32",
  "float64",
  "uint8",
  "uint16",
  "uint32",
  "uint64",
  "int8",
  "int16",
  "int32",
  "int64",
];

export function createTokenizer(anyReader: ValueReader): Tokenizer {
  const reader = anyReader as Reader;
  const tokenize: Tokenizer = (_input, parent) => {
    const token = readToken(reader);
    const isRaw = reader.rawStrings && token.kind === "string" && !isAtKey(parent);
    return isRaw ? Token.binary(token.type, token.size as number) : token;
  };
  const whole = reader.records ? withRecordTokens(tokenize, reader.records, reader) : tokenize;
  return reader.latin1 ? (input, parent) => asLatin1(whole(input, parent)) : whole;
}

function asLatin1(token: Token): Token {
  if (token.kind !== "string" && token.kind !== "entry") return token;
  token.read = (input) => readLatin1(input.bytes, input.take(token.size as number), input.offset);
  return token;
}

function readToken(reader: Reader): Token {
  const { input, littleEndian } = reader;
  const tag = input.readU8();
  if (tag < Tag.FixMap) return Token.scalar("fixint", tag);
  if (tag < Tag.FixArray) return Token.map("fixmap", { count: tag - Tag.FixMap });
  if (tag < Tag.FixStr) return Token.array("fixarray", { count: tag - Tag.FixArray });
  if (tag < Tag.Nil) return Token.string("fixstr", tag - Tag.FixStr);
  if (tag >= Tag.NegativeFixInt) return Token.scalar("fixint", tag - 0x100);
  if (tag >= Tag.Float32 && tag <= Tag.Int64) return numberToken(NUMBERS[tag - Tag.Float32], littleEndian);
  if (tag >= Tag.FixExt1 && tag <= Tag.FixExt16) return readExtension(reader, 1 << (tag - Tag.FixExt1));
  switch (tag) {
    case Tag.Nil:
      return Token.scalar("nil", null);
    case Tag.False:
    case Tag.True:
      return Token.scalar("bool", tag === Tag.True);
    case Tag.Str8:
      return Token.string("str8", input.readU8());
    case Tag.Str16:
      return Token.string("str16", input.readU16(littleEndian));
    case Tag.Str32:
      return Token.string("str32", input.readU32(littleEndian));
    case Tag.Bin8:
      return Token.binary("bin8", input.readU8());
    case Tag.Bin16:
      return Token.binary("bin16", input.readU16(littleEndian));
    case Tag.Bin32:
      return Token.binary("bin32", input.readU32(littleEndian));
    case Tag.Array16:
      return Token.array("array16", { count: input.readU16(littleEndian) });
    case Tag.Array32:
      return Token.array("array32", { count: input.readU32(littleEndian) });
    case Tag.Map16:
      return Token.map("map16", { count: input.readU16(littleEndian) });
    case Tag.Map32:
      return Token.map("map32", { count: input.readU32(littleEndian) });
    case Tag.Ext8:
      return readExtension(reader, input.readU8());
    case Tag.Ext16:
      return readExtension(reader, input.readU16(littleEndian));
    case Tag.Ext32:
      return readExtension(reader, input.readU32(littleEndian));
    default:
      throw input.unexpected(tag);
  }
}

function readExtension(reader: Reader, size: number): Token {
  const { input } = reader;
  reader.checkExtension(size);
  const type = input.readI8();
  if (type !== TIMESTAMP_TYPE) return Token.binary(`ext ${type}`, size);
  return Token.fixed("timestamp", size, () => dateIfInRange(readTimestamp(input, size)));
}
