import { type Input, Token } from "@binjson/core/internal";
import { readHeader } from "./read/header.ts";

/** A message says its size, so a stream steps over it as over one item. `inspect.ts` looks inside. */
export function readToken(input: Input): Token {
  return Token.fixed("message", readHeader(input).size, undefined);
}
