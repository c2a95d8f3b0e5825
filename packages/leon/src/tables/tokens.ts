import { type Container, type Input, Token, type Tokenizer } from "@binjson/core/internal";
import type { Reader } from "../decoder.ts";
import { readIndex, readWidth } from "../items/integers.ts";
import { Tag } from "../tags.ts";
import { readInlineToken, stringToken } from "../tokens.ts";

/** The context of each group. */
enum Part {
  Message,
  Strings,
  Layouts,
  Layout,
}

export function tableTokenizer(reader: Reader): Tokenizer {
  const tokens = new MessageTokens(reader);
  return (input, parent) => tokens.read(input, parent);
}

/** Keeps what the tables say about the value after them: the width of an index, and the size of each object. */
class MessageTokens {
  private readonly reader: Reader;
  private stringWidth = Tag.Uint8;
  private layoutWidth = Tag.Uint8;
  private hasStrings = false;
  private layouts: number[][] = [];

  constructor(reader: Reader) {
    this.reader = reader;
  }

  read(input: Input, parent: Container | undefined): Token {
    if (parent === undefined) return Token.group("message", input.peek() === Tag.NoTable ? 2 : 3, Part.Message);
    switch (parent.token.context) {
      case Part.Message:
        if (parent.index === 0) return this.readStringTable(input);
        return parent.index === 1 && this.hasStrings ? this.readLayoutTable(input) : this.readValue(input);
      case Part.Strings: {
        const { size = 0, read } = stringToken(this.reader, "string");
        return Token.entry("string", size, parent.index, read);
      }
      case Part.Layouts: {
        const count = this.reader.readLength();
        this.layouts.push([]);
        return Token.group(`layout ${parent.index}`, count, Part.Layout);
      }
      case Part.Layout: {
        const index = readIndex(input, this.stringWidth);
        this.layouts[this.layouts.length - 1].push(index);
        return Token.reference("key", index);
      }
      case undefined:
        return this.readValue(input);
      default:
        return readInlineToken(this.reader, parent);
    }
  }

  private readStringTable(input: Input): Token {
    this.layouts = [];
    this.stringWidth = this.layoutWidth = Tag.Uint8;
    this.hasStrings = !input.skipIf(Tag.NoTable);
    if (!this.hasStrings) return Token.group("string table", 0);
    this.stringWidth = readWidth(input, this.reader.dialect);
    return Token.group("string table", readIndex(input, this.stringWidth), Part.Strings);
  }

  private readLayoutTable(input: Input): Token {
    if (input.skipIf(Tag.NoTable)) return Token.group("layout table", 0);
    this.layoutWidth = readWidth(input, this.reader.dialect);
    return Token.group("layout table", readIndex(input, this.layoutWidth), Part.Layouts);
  }

  private readValue(input: Input): Token {
    if (input.skipIf(Tag.String)) return Token.reference("string", readIndex(input, this.stringWidth));
    if (!input.skipIf(Tag.Object)) return readInlineToken(this.reader, undefined);
    const start = input.offset;
    const index = readIndex(input, this.layoutWidth);
    if (index >= this.layouts.length) throw input.error("invalid", `the layout table has no index ${index}`, start);
    return Token.record(`object of layout ${index}`, this.layouts[index]);
  }
}
