import { type Container, type Input, isAtKey, numberToken, readVarintLength, Token } from "@binjson/core/internal";
import { negated, readMagnitude } from "./integers.ts";
import { IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

export function readToken(input: Input, parent?: Container): Token {
  if (isAtKey(parent)) return Token.string("key", readVarintLength(input));
  const tag = input.readU8();
  switch (tag) {
    case Tag.Null:
      return Token.scalar("null", null);
    case Tag.Positive:
      return Token.scalar("positive", readMagnitude(input));
    case Tag.Negative:
      return Token.scalar("negative", negated(readMagnitude(input)));
    case Tag.Float32:
      return numberToken("float32", IS_LITTLE_ENDIAN);
    case Tag.Float64:
      return numberToken("float64", IS_LITTLE_ENDIAN);
    case Tag.True:
    case Tag.False:
      return Token.scalar("boolean", tag === Tag.True);
    case Tag.Zero:
      return Token.scalar("zero", 0);
    case Tag.One:
      return Token.scalar("one", 1);
    case Tag.String:
      return Token.string("string", readVarintLength(input));
    case Tag.EmptyString:
      return Token.string("empty string", 0);
    case Tag.Bytes:
      return Token.binary("bytes", readVarintLength(input));
    case Tag.EmptyBytes:
      return Token.binary("empty bytes", 0);
    case Tag.Object:
      return Token.map("object", { size: readVarintLength(input) });
    case Tag.Array:
      return Token.array("array", { size: readVarintLength(input) });
    case Tag.Empty:
      return Token.scalar("empty", undefined);
    default:
      throw input.unexpected(tag);
  }
}
