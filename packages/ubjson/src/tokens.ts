import {
  type Container,
  type Input,
  isAtKey,
  isDelimited,
  type NumberType,
  numberToken,
  readLatin1,
  Token,
  type Tokenizer,
} from "@binjson/core/internal";
import type { Reader } from "./decoder.ts";
import { isCounted, readItemType, readLength, UNTYPED } from "./headers.ts";
import { IS_LITTLE_ENDIAN, Tag, widthOf } from "./tags.ts";

const NUMBERS: Partial<Record<Tag, NumberType>> = {
  [Tag.Int8]: "int8",
  [Tag.Uint8]: "uint8",
  [Tag.Int16]: "int16",
  [Tag.Int32]: "int32",
  [Tag.Int64]: "int64",
  [Tag.Float32]: "float32",
  [Tag.Float64]: "float64",
};

/** A typed container's context is the tag of its items. */
export function createTokenizer({ useTypedArrays }: Reader): Tokenizer {
  return (input, parent) => {
    const atKey = isAtKey(parent);
    const itemType = atKey ? undefined : (parent?.token.context as Tag | undefined);
    if (itemType === undefined) {
      if (input.skipIf(Tag.NoOp)) return Token.padding("no-op");
      if (closes(input, parent, atKey)) return Token.end(atKey ? "}" : "]");
    }
    if (atKey) return Token.string("key", readLength(input));
    return readItem(input, itemType ?? input.readU8(), useTypedArrays !== false);
  };
}

function closes(input: Input, parent: Container | undefined, atKey: boolean): boolean {
  if (!parent || !isDelimited(parent.token)) return false;
  return parent.token.kind === "array" ? input.skipIf(Tag.ArrayEnd) : atKey && input.skipIf(Tag.ObjectEnd);
}

function readItem(input: Input, tag: Tag, hasBinary: boolean): Token {
  switch (tag) {
    case Tag.Null:
      return Token.scalar("null", null);
    case Tag.True:
    case Tag.False:
      return Token.scalar("boolean", tag === Tag.True);
    case Tag.Char:
      return Token.string("char", 1);
    case Tag.String:
      return Token.string("string", readLength(input));
    case Tag.HighPrecision: {
      const size = readLength(input);
      // Digits are ASCII. Other bytes are no fault here, since a handler may take them or skip the item.
      return Token.string("high-precision", size, () => readLatin1(input.bytes, input.take(size), input.offset));
    }
    case Tag.ArrayStart:
    case Tag.ObjectStart:
      return readContainer(input, tag === Tag.ArrayStart, hasBinary);
  }
  const type = NUMBERS[tag];
  if (type === undefined) throw input.unexpected(tag);
  return numberToken(type, IS_LITTLE_ENDIAN);
}

function readContainer(input: Input, isArray: boolean, hasBinary: boolean): Token {
  const [open, name] = isArray ? [Token.array, "array"] : [Token.map, "object"];
  // Only the next byte tells which form this is.
  if (input.peek() < 0) throw input.truncationError();
  if (!isCounted(input)) return open(name);
  const itemType = readItemType(input);
  const count = readLength(input);
  if (itemType === UNTYPED) return open(`counted ${name}`, { count });
  if (isArray && hasBinary && itemType === Tag.Uint8) return Token.binary("binary", count);
  const size = isArray && widthOf(itemType) >= 0 ? widthOf(itemType) * count : undefined;
  return open(`${name} of ${String.fromCharCode(itemType)}`, { count, size, context: itemType });
}
