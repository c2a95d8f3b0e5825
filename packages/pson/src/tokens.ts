import {
  type Input,
  numberToken,
  readVarint,
  readVarintLength,
  Token,
  type Tokenizer,
  unzigzag,
} from "@binjson/core/internal";
import type { Reader } from "./decoder.ts";
import { IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

export function createTokenizer({ dictionary }: Reader): Tokenizer {
  let nextIndex = dictionary.entries.length;
  return (input) => {
    const tag = input.readU8();
    if (tag === Tag.StringAdd) return Token.entry("new entry", readVarintLength(input), nextIndex++);
    if (tag !== Tag.StringGet) return readPlainToken(input, tag);
    const index = readVarintLength(input);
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
      return Token.map("object", { count: readVarintLength(input) });
    case Tag.Array:
      return Token.array("array", { count: readVarintLength(input) });
    case Tag.Integer:
      return Token.scalar("integer", unzigzag(readVarint(input, 5)));
    case Tag.Long:
      return Token.scalar("long", unzigzag(readVarint(input, 10)));
    case Tag.Float32:
      return numberToken("float32", IS_LITTLE_ENDIAN);
    case Tag.Float64:
      return numberToken("float64", IS_LITTLE_ENDIAN);
    case Tag.String:
      return Token.string("string", readVarintLength(input));
    default:
      return Token.binary("binary", readVarintLength(input));
  }
}
