import { isAtKey, Token, type Tokenizer } from "@binjson/core/internal";
import type { Reader } from "../decoder.ts";
import { Tag } from "../tags.ts";
import { readInlineToken, tokenOf } from "../tokens.ts";
import type { ArrayNode, DictionaryNode, Node, RecordNode } from "./nodes.ts";
import { readMarker } from "./readers.ts";
import { readBoolean } from "./scalars.ts";

/** The wire has no tags, so each container's token carries its part of the template as its context. */
export function channelTokenizer(root: Node, reader: Reader): Tokenizer {
  let emptyItems = 0;

  function readToken(node: Node): Token {
    switch (node.kind) {
      case "scalar":
        if (node.tag === Tag.Dynamic) return readInlineToken(reader, undefined);
        return node.tag === Tag.True
          ? Token.scalar("boolean", readBoolean(reader))
          : (tokenOf(reader, node.tag) as Token);
      case "record":
        return Token.record("object", node.keys, node);
      case "dictionary":
        return Token.map("dictionary", { count: reader.readLength(), context: node });
      case "array": {
        const count = reader.readLength();
        emptyItems += count * node.inner.emptyItems;
        reader.limits.checkEmpty(emptyItems);
        return Token.array("array", { count, context: node });
      }
      case "maybe": {
        const missing = readMarker(reader, node);
        if (missing === undefined) return readToken(node.inner);
        return missing === null ? Token.scalar("null", null) : Token.scalar("absent", undefined);
      }
    }
  }

  return (_, parent) => {
    if (parent === undefined) {
      emptyItems = 0;
      return readToken(root);
    }
    const { context } = parent.token;
    if (typeof context !== "object" || isAtKey(parent)) return readInlineToken(reader, parent);
    const node = context as RecordNode | ArrayNode | DictionaryNode;
    return readToken(node.kind === "record" ? node.fields[parent.index] : node.inner);
  };
}
