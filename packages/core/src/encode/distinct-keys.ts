import { Refusal } from "../base/refusal.ts";

/** With the flag `u`, a pair is one character, and does not match. Babel would rewrite a literal to one that matches more. */
// biome-ignore lint/complexity/useRegexLiterals: see above
const LONE_SURROGATES = /* @__PURE__ */ new RegExp("[\\ud800-\\udfff]", "gu");

export function hasLoneSurrogate(text: string): boolean {
  return text.search(LONE_SURROGATES) >= 0;
}

/** Spares most keys `checkDistinct`. An engine from before 2023 cannot tell. */
export function isKnownWellFormed(text: string & { isWellFormed?(): boolean }): boolean | undefined {
  return text.isWellFormed?.();
}

/** Text as it is read back. */
export function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATES, "\ufffd");
}

/** A lone surrogate is written as U+FFFD, which can make two keys one. */
export function checkDistinct(keys: readonly string[]): void {
  if (new Set(keys.map(wellFormed)).size < keys.length) throw alikeKeys();
}

export function alikeKeys(): Refusal {
  return new Refusal("unsupported", "two keys that would be read as one", "change one or pass a replacer");
}

export function collidingKeys(): Refusal {
  return new Refusal("range", "so many keys with one hash", "raise maxKeyCollisions on both sides");
}

export function tooManyKeys(): Refusal {
  return new Refusal("range", "a map with so many keys", "split it, or raise maxMapLength on both sides");
}

/** With this option, MessagePack and UBJSON write each pair that a `Map` lists, also where two have one key. For `convert`. */
export const REPEATED_KEYS: unique symbol = /* @__PURE__ */ Symbol.for("binjson.repeatedKeys");
