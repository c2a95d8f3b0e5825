import { type Input, numberToken, Token } from "@binjson/core/internal";
import { readInt64, readSize } from "./sizes.ts";
import { IS_LITTLE_ENDIAN, Tag, WIDTH_BITS } from "./tags.ts";

export function readToken(input: Input): Token {
  const tag = input.readU8();
  switch (tag) {
    case Tag.Null:
      return Token.scalar("null", null);
    case Tag.EmptyString:
      return Token.string("empty string", 0);
    case Tag.False:
    case Tag.True:
      return Token.scalar("boolean", tag === Tag.True);
    case Tag.Zero:
    case Tag.LooseZero:
      return Token.scalar("zero", 0);
    case Tag.One:
    case Tag.LooseOne:
      return Token.scalar("one", 1);
    case Tag.Float32:
    case Tag.ObsoleteFloat32:
      return numberToken("float32", IS_LITTLE_ENDIAN);
    case Tag.Float64:
    case Tag.ObsoleteFloat64:
      return numberToken("float64", IS_LITTLE_ENDIAN);
    case Tag.Positive64:
    case Tag.Negative64:
      return Token.fixed(tag === Tag.Positive64 ? "positive64" : "negative64", 8, () => readInt64(input, tag));
  }
  const bits = 8 << (tag & WIDTH_BITS);
  switch (tag & ~WIDTH_BITS) {
    case Tag.Positive8:
      return Token.fixed(`positive${bits}`, bits / 8, () => readSize(input, tag));
    case Tag.Negative8:
      return Token.fixed(`negative${bits}`, bits / 8, () => 0 - readSize(input, tag));
    case Tag.String8:
      return Token.string(`string${bits}`, readSize(input, tag));
    case Tag.Binary8:
      return Token.binary(`binary${bits}`, readSize(input, tag));
    case Tag.Array8:
      return Token.array(`array${bits}`, { size: readSize(input, tag) });
    case Tag.Map8:
      return Token.map(`map${bits}`, { size: readSize(input, tag) });
    default:
      throw input.unexpected(tag);
  }
}
