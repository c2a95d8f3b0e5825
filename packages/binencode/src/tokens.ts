import { type Container, type Input, isAtKey, numberToken, Token } from "@binjson/core/internal";
import { lastCount, readHeader, readKeyHeader } from "./header.ts";
import { IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

export function readToken(input: Input, parent: Container | undefined): Token {
  if (isAtKey(parent)) return Token.string("string", readKeyHeader(input));
  switch (readHeader(input)) {
    case Tag.Null:
      return Token.scalar("null", null);
    case Tag.Byte:
      return Token.fixed("byte", 1, (data) => data.readU8());
    case Tag.Bool:
      return Token.fixed("bool", 1, (data) => data.readU8() !== 0);
    case Tag.Char:
      return Token.string("char", lastCount(input));
    case Tag.Int32:
      return numberToken("int32", IS_LITTLE_ENDIAN);
    case Tag.Int64:
      return numberToken("int64", IS_LITTLE_ENDIAN);
    case Tag.Uint32:
      return numberToken("uint32", IS_LITTLE_ENDIAN);
    case Tag.Uint64:
      return numberToken("uint64", IS_LITTLE_ENDIAN);
    case Tag.Float32:
      return numberToken("float32", IS_LITTLE_ENDIAN);
    case Tag.Float64:
      return numberToken("float64", IS_LITTLE_ENDIAN);
    case Tag.Date:
      return Token.fixed("date", 8, (data) => new Date(data.readF64(IS_LITTLE_ENDIAN)));
    case Tag.Array:
      return Token.array("array", { count: lastCount(input) });
    case Tag.Object:
      return Token.map("object", { count: lastCount(input) });
    case Tag.String:
      return Token.string("string", lastCount(input));
  }
}
