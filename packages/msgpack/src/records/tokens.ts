import { type Container, type Input, Token, type Tokenizer, type ValueReader } from "@binjson/core/internal";
import { readStringSize } from "../items/strings.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { lookAtFixExt, readDefinitionHeader, type Slots, type Structure, TWO_BYTES } from "./definitions.ts";
import { isId } from "./ids.ts";
import type { RecordReader } from "./reader.ts";

/** A definition among the tokens. Its keys are entries, each with a number of its own. */
export interface Listed {
  readonly low: number;
  readonly slot: number;
  readonly count: number;
  readonly entries: number[];
}

/** A definition is a group of its keys and its first record, so that it can be walked key by key as they come. */
export function withRecordTokens(tokenize: Tokenizer, records: RecordReader, { limits }: ValueReader): Tokenizer {
  const held = records.definitions.slots;
  let slots: Slots<Structure | Listed> = held;
  let nextEntry = 0;

  function readInDefinition(input: Input, listed: Listed): Token {
    if (listed.entries.length < listed.count) {
      records.expectKey();
      const size = readStringSize(input, IS_LITTLE_ENDIAN);
      listed.entries.push(nextEntry);
      return Token.entry("key", size, nextEntry++);
    }
    if (slots === held) slots = held.slice();
    slots[listed.low] = TWO_BYTES;
    slots[listed.slot] = listed;
    return Token.record("record", listed.entries);
  }

  return (input, parent: Container | undefined) => {
    if (parent?.token.kind === "group") return readInDefinition(input, parent.token.context as Listed);
    const tag = input.peek();
    if (isId(tag)) {
      const found = records.structureOf(input.readU8(), slots);
      if (found === undefined) return Token.scalar("fixint", tag);
      return Token.record("record", "entries" in found ? found.entries : (found.shape.keys() as string[]));
    }
    const kind = tag === Tag.FixExt1 || tag === Tag.FixExt2 ? lookAtFixExt(input) : undefined;
    if (kind === "undefined") return Token.scalar("undefined", undefined);
    if (kind !== "definition") return tokenize(input, parent);
    const header = readDefinitionHeader(input);
    limits.checkMap(header.count);
    return Token.group("record definition", header.count + 1, { ...header, entries: [] } satisfies Listed);
  };
}
