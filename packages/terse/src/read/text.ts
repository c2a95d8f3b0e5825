import type { Output } from "@binjson/core/internal";
import { contextAfterMatch, NEXT } from "../coder/contexts.ts";
import type { RangeDecoder } from "../coder/range-decoder.ts";
import type { TextLayout } from "../model/layout.ts";
import { MIN_MATCH, Token } from "../tags.ts";

/** Adds the bytes of one text to `history`. Returns false as soon as that would pass `limit`. */
export function readTokens(
  coder: RangeDecoder,
  text: TextLayout,
  start: number,
  history: Output,
  limit: number,
): boolean {
  const { contexts } = text;
  for (let context = text.starts[start]; ; ) {
    const entry = coder.readToken(contexts, context);
    const token = contexts[entry] >> 16;
    if (token >= Token.FirstByte) {
      if (history.offset >= limit) return false;
      history.writeU8(token - Token.FirstByte);
      context = contexts[entry + NEXT];
      continue;
    }
    if (token === Token.End) return true;
    const length = MIN_MATCH + coder.readCount(text.lengths);
    const distance = 1 + coder.readCount(text.distances);
    if (distance > history.offset) throw coder.invalid("a match starts before the message's text");
    if (history.offset + length > limit) return false;
    const first = history.claim(length);
    const { bytes, offset: end } = history;
    // Byte by byte, since a match may run into what it writes.
    for (let at = first, from = (first - distance) | 0; at < end; ) bytes[at++] = bytes[from++];
    context = contextAfterMatch(contexts, bytes, first, end);
  }
}
