// A decoder must hand out text that is not UTF-8 as a string, since it may be a key, or get a prefix. So each byte past
// ASCII first becomes half of a surrogate pair, which no UTF-8 gives.

import { SPELL_RAW_TEXT } from "@binjson/core/internal";
import { isWellFormed, RawText } from "../base/raw-text.ts";
import { replaceLeaves } from "./leaves.ts";

const LOW_SURROGATES = 0xdc00;

/** The options for a decoder, and a function that puts `RawText` into each of its values. */
export function rawTextKeeper(): { options: object; mark(value: unknown): unknown } {
  // It stays set, since a decoder remembers keys.
  let hasMetAny = false;
  const spell = (bytes: Uint8Array): string => {
    hasMetAny = true;
    return new RawText(bytes).latin1.replace(/\P{ASCII}/gu, (byte) =>
      String.fromCharCode(LOW_SURROGATES + byte.charCodeAt(0)),
    );
  };
  const marked = (leaf: unknown): unknown =>
    typeof leaf === "string" && !isWellFormed(leaf) ? new RawText(Buffer.from(leaf, "latin1")) : leaf;
  const markedKey = (key: unknown): unknown => (typeof key === "string" ? marked(key) : mark(key));
  const mark = (value: unknown): unknown => (hasMetAny ? replaceLeaves(value, marked, markedKey) : value);
  return { options: { invalidUtf8: "bytes", [SPELL_RAW_TEXT]: spell }, mark };
}
