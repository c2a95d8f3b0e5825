import type { Output } from "@binjson/core/internal";
import { MIN_MATCH } from "../tags.ts";

const HASH_BITS = 13;
/** About what a match costs beside its distance. */
const MATCH_BITS = 9;

/** Finds where a message's text repeats itself. */
export class Matcher {
  /** Of the last match. */
  length = 0;
  distance = 0;
  /** Positions in the history by the hash of their four bytes. They count from `origin`, so earlier messages' are void. */
  private readonly recent = new Int32Array(1 << HASH_BITS);
  private origin = 1;

  /** About the bits that the last match takes. */
  get cost(): number {
    return MATCH_BITS + 32 - Math.clz32(this.distance);
  }

  /** To be called after each message, with the size of its history. */
  forget(size: number): void {
    this.origin += size;
    if (this.origin < 1 << 28) return;
    this.recent.fill(0);
    this.origin = 1;
  }

  /** Gives where the next match starts, in a text that ends where the history does. Without one, it gives that end. */
  find({ bytes, view, offset: end }: Output, start: number): number {
    const { recent, origin } = this;
    for (let at = start; at + MIN_MATCH <= end; at++) {
      const word = view.getInt32(at, true);
      const hash = hashOf(word);
      const from = recent[hash] - origin;
      recent[hash] = at + origin;
      if (from < 0 || from >= at || view.getInt32(from, true) !== word) continue;
      let length = MIN_MATCH;
      while (at + length < end && bytes[from + length] === bytes[at + length]) length++;
      this.length = length;
      this.distance = at - from;
      // Later text may repeat any part of a match, but in a long one that is not worth the time.
      const stop = Math.min(at + length, at + 64, end - 3);
      for (let next = at + 1; next < stop; next++) recent[hashOf(view.getInt32(next, true))] = next + origin;
      return at;
    }
    return end;
  }
}

function hashOf(word: number): number {
  return Math.imul(word, 0x9e3779b1) >>> (32 - HASH_BITS);
}
