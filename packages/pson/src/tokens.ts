import { type Input, numberToken, Token, type Tokenizer, unzigzag } from "@binjson/core/internal";
import type { Reader } from "./decoder.ts";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";

export function createTokenizer({ dictionary }: Reader): Tokenizer {
  let nextIndex = dictionary.entries.length;
  return (input) => {
    const tag = input.readU8();
    if (tag === Tag.StringAdd) return Token.entry("new entry", input.readVarintLength(), nextIndex++);
    if (tag !== Tag.StringGet) return readPlainToken(input, tag);
    const index = input.readVarintLength();
    return Token.reference("entry", index, dictionary.entries[index]);
  };
}

function readPlainToken(input: Input, tag: number): Token {
  if (tag < Tag.Null) return Token.scalar("small integer", unzigzag(tag));
  switch (tag) {
    case Tag.Null:
      return Token.scalar("null", null);
    case Tag.True:
    case Tag.False:
      return Token.scalar("boolean", tag === Tag.True);
    case Tag.EmptyObject:
      return Token.map("empty object", { count: 0 });
    case Tag.EmptyArray:
      return Token.array("empty array", { count: 0 });
    case Tag.EmptyString:
      return Token.string("empty string", 0);
    case Tag.Object:
      return Token.map("object", { count: input.readVarintLength() });
    case Tag.Array:
      return Token.array("array", { count: input.readVarintLength() });
    case Tag.Integer:
      return Token.scalar("integer", unzigzag(input.readVarint(5)));
    case Tag.Long:
      return Token.scalar("long", unzigzag(input.readVarint(10)));
    case Tag.Float32:
      return numberToken("float32", LITTLE_ENDIAN);
    case Tag.Float64:
      return numberToken("float64", LITTLE_ENDIAN);
    case Tag.String:
      return Token.string("string", input.readVarintLength());
    default:
      return Token.binary("binary", input.readVarintLength());
  }
}
