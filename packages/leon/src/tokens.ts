import { type Container, type Input, numberToken, Token, type Tokenizer, UNTIL_ZERO } from "@binjson/core/internal";
import type { Reader } from "./decoder.ts";
import { readIndex, readInt32, readLength, readWidth } from "./integers.ts";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";

/** The context of each group. */
enum Part {
  Message,
  Strings,
  Layouts,
  Layout,
  RegExp,
}

export function createTokenizer(reader: Reader): Tokenizer {
  const tokens = new MessageTokens(() => reader.strings.read());
  return (input, parent) => tokens.read(input, parent);
}

/** Keeps what the tables say about the value after them: the width of an index, and the size of each object. */
class MessageTokens {
  private readonly readString: () => unknown;
  private stringWidth = Tag.Uint8;
  private layoutWidth = Tag.Uint8;
  private hasStrings = false;
  private layouts: number[][] = [];

  constructor(readString: () => unknown) {
    this.readString = readString;
  }

  read(input: Input, parent: Container | undefined): Token {
    if (parent === undefined) return Token.group("message", input.peek() === Tag.NoTable ? 2 : 3, Part.Message);
    switch (parent.token.context) {
      case Part.Message:
        if (parent.index === 0) return this.readStringTable(input);
        return parent.index === 1 && this.hasStrings ? this.readLayoutTable(input) : this.readValue(input);
      case Part.Strings:
        return Token.entry("string", UNTIL_ZERO, parent.index, this.readString);
      case Part.Layouts: {
        const count = readLength(input);
        this.layouts.push([]);
        return Token.group(`layout ${parent.index}`, count, Part.Layout);
      }
      case Part.Layout: {
        const index = readIndex(input, this.stringWidth);
        this.layouts[this.layouts.length - 1].push(index);
        return Token.reference("key", index);
      }
      case Part.RegExp:
        return Token.string(parent.index === 0 ? "source" : "flags", UNTIL_ZERO, this.readString);
      default:
        return this.readValue(input);
    }
  }

  private readStringTable(input: Input): Token {
    this.layouts = [];
    this.stringWidth = this.layoutWidth = Tag.Uint8;
    this.hasStrings = !input.skipIf(Tag.NoTable);
    if (!this.hasStrings) return Token.group("string table", 0);
    this.stringWidth = readWidth(input);
    return Token.group("string table", readIndex(input, this.stringWidth), Part.Strings);
  }

  private readLayoutTable(input: Input): Token {
    if (input.skipIf(Tag.NoTable)) return Token.group("layout table", 0);
    this.layoutWidth = readWidth(input);
    return Token.group("layout table", readIndex(input, this.layoutWidth), Part.Layouts);
  }

  private readValue(input: Input): Token {
    const tag = input.readU8();
    if (tag === Tag.String) return Token.reference("string", readIndex(input, this.stringWidth));
    if (tag !== Tag.Object) return readPlainToken(input, tag);
    const start = input.offset;
    const index = readIndex(input, this.layoutWidth);
    if (index >= this.layouts.length) throw input.error("invalid", `the layout table has no index ${index}`, start);
    return Token.record(`object of layout ${index}`, this.layouts[index]);
  }
}

function readPlainToken(input: Input, tag: Tag): Token {
  switch (tag) {
    case Tag.Uint8:
      return numberToken("uint8", LITTLE_ENDIAN);
    case Tag.Int8:
      return numberToken("int8", LITTLE_ENDIAN);
    case Tag.Uint16:
      return numberToken("uint16", LITTLE_ENDIAN);
    case Tag.Int16:
      return numberToken("int16", LITTLE_ENDIAN);
    case Tag.Uint32:
      return numberToken("uint32", LITTLE_ENDIAN);
    case Tag.Int32:
      return Token.fixed("int32", 4, readInt32);
    case Tag.Float32:
      return numberToken("float32", LITTLE_ENDIAN);
    case Tag.Float64:
      return numberToken("float64", LITTLE_ENDIAN);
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
      return Token.fixed("date", 4, () => new Date(input.readU32(LITTLE_ENDIAN) * 1000));
    case Tag.DateMs:
      return Token.fixed("date in ms", 8, () => new Date(input.readF64(LITTLE_ENDIAN)));
    case Tag.Bytes:
      return Token.binary("bytes", readLength(input));
    case Tag.RegExp:
      return Token.group("regular expression", 2, Part.RegExp);
    case Tag.Array:
      return Token.array("array", { count: readLength(input) });
    default:
      throw input.unexpected(tag);
  }
}
