import type { Output } from "@binjson/core/internal";
import type { RangeDecoder } from "../coder/range-decoder.ts";
import type { TextLayout } from "../model/layout.ts";
import { ESCAPE, MIN_MATCH, Token } from "../tags.ts";

/** Below this many bytes, a loop beats the call into the runtime. */
const BULK_FROM = 48;

/** Adds the bytes of one text to `history`. Returns false as soon as that would pass `limit`. */
export function readTokens(
  coder: RangeDecoder,
  text: TextLayout,
  firstContext: number,
  history: Output,
  limit: number,
): boolean {
  const { contexts, phraseStarts, bytes: known } = text;
  for (let token = firstContext; ; ) {
    token = coder.readGuided(token < contexts.length ? contexts[token] : 0, text.table);
    if (token === Token.End) return true;
    let from = 0;
    let length = 1;
    if (token >= Token.FirstPhrase) {
      from = phraseStarts[token - Token.FirstPhrase];
      length = phraseStarts[token - Token.FirstPhrase + 1] - from;
    } else if (token === Token.Near) {
      length = MIN_MATCH + coder.readCount(text.nearLengths);
      from = history.offset - 1 - coder.readCount(text.nearDistances);
      if (from < 0) throw coder.invalid("a match starts before the message's text");
    } else if (token === Token.Far) {
      length = MIN_MATCH + coder.readCount(text.farLengths);
      if (length > known.length) throw coder.invalid("a match is longer than the model's text");
      from = coder.readUniform(known.length - length + 1);
    }
    if (history.offset + length > limit) return false;
    const at = history.claim(length);
    const { bytes } = history;
    if (token === ESCAPE) bytes[at] = coder.readCase(256);
    else if (token !== Token.Near && length >= BULK_FROM) bytes.set(known.subarray(from, from + length), at);
    else copy(token === Token.Near ? bytes : known, from | 0, bytes, at, length | 0);
  }
}

/** Byte by byte, since a match may run into what it writes. */
function copy(source: Uint8Array, from: number, target: Uint8Array, at: number, length: number): void {
  for (let index = 0; index < length; index++) target[at + index] = source[from + index];
}
