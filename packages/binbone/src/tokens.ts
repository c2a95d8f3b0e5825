import {
  type Container,
  isAtKey,
  readVarintLength,
  Token,
  type Tokenizer,
  unzigzag,
  type ValueReader,
} from "@binjson/core/internal";
import type { Reader } from "./decoder.ts";
import { ARRAY_OF, readBoolean, readBoundedVarint, readFixed, readType } from "./items.ts";
import { IS_LITTLE_ENDIAN, isSigned, Tag, widthOf } from "./tags.ts";

export function createTokenizer(reader: ValueReader): Tokenizer {
  return (_input, parent) => readToken(reader as Reader, parent);
}

/** A typed array's context is the type of its items. */
export function readToken(reader: Reader, parent: Container | undefined): Token {
  const { input } = reader;
  const type = isAtKey(parent) ? Tag.String : ((parent?.token.context as number | undefined) ?? readType(reader, 0));
  if (type >= ARRAY_OF) {
    return Token.array("typed array", { count: readVarintLength(input), context: type - ARRAY_OF });
  }
  switch (type) {
    case Tag.Byte:
      return Token.scalar("byte", input.readU8());
    case Tag.Boolean:
      return Token.scalar("boolean", readBoolean(input));
    case Tag.Float:
      return Token.fixed("float", 4, () => input.readF32(IS_LITTLE_ENDIAN));
    case Tag.Double:
      return Token.fixed("double", 8, () => input.readF64(IS_LITTLE_ENDIAN));
    case Tag.Bytes:
      return Token.binary("bytes", readVarintLength(input));
    case Tag.String:
      return Token.string("string", readVarintLength(input));
    case Tag.Object:
      return Token.map("object", { count: readVarintLength(input) });
    case Tag.Array:
      return Token.array("array", { count: readVarintLength(input) });
    default:
      return integerToken(reader, type);
  }
}

function integerToken({ input, maxVarintLength }: Reader, tag: Tag): Token {
  const width = widthOf(tag);
  const name = isSigned(tag) ? "int" : "uInt";
  const unfold = (unsigned: number | bigint): number | bigint => (isSigned(tag) ? unzigzag(unsigned) : unsigned);
  if (width === 0) return Token.scalar(name, unfold(readBoundedVarint(input, maxVarintLength)));
  return Token.fixed(`${name}${8 * width}`, width, () => unfold(readFixed(input, width)));
}
