import { type Input, Token } from "@binjson/core/internal";
import { readHeader } from "./read/header.ts";

/** A block says its size, so a stream steps over it as over one item. `inspect` looks inside. */
export function readToken(input: Input): Token {
  return Token.fixed("block", readHeader(input).size, undefined);
}
