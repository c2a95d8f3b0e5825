import type { Output } from "@binjson/core/internal";
import { ESCAPE, MIN_MATCH, Token } from "../tags.ts";
import { edgeKey, FAR_KEY_SIZE, farHash, type KnownText, nearHash, type Phrases, slotOf } from "./lexicon.ts";

const NEAR_BITS = 13;
const MAX_PROBES = 4;
/** A match that is not this much longer than the phrase in its place seldom pays, and is not weighed. */
const NEAR_LEAD = 2;
const FAR_LEAD = 3;
/** A match of this length is taken without a look at the phrases that it replaces. */
const SURE_LENGTH = 32;
/** What a match costs beside its position, in quarters of a bit. */
const NEAR_COST = 4 * 9;
const FAR_COST = 4 * 11;

/** Cuts text into tokens: phrases, matches in the message's text, and matches in the model's. */
export class Splitter {
  /** The bytes that the last token covers. */
  length = 0;
  /** Where its match starts, in the history or in the model's text. */
  from = 0;
  /** The trainer hides the part of the model's text that a sample gave itself. */
  hiddenFrom = 0;
  hiddenTo = 0;
  phrases: Phrases = undefined as never;
  known: KnownText = undefined as never;
  /** Positions in the history by the hash of their four bytes. They count from `origin`, so earlier messages' are void. */
  private readonly recent = new Int32Array(1 << NEAR_BITS);
  private origin = 1;

  /** To be called after each message, with the size of its history. */
  forget(size: number): void {
    this.origin += size;
    if (this.origin < 1 << 28) return;
    this.recent.fill(0);
    this.origin = 1;
  }

  /** The token at `at`, in a text that ends where the history does. */
  next(history: Output, at: number): number {
    const { bytes, view, offset: end } = history;
    let token = this.longestPhrase(bytes, at, end);
    if (at + MIN_MATCH > end) return token;
    const { recent, origin, length: phraseLength } = this;
    const word = view.getInt32(at, true);
    const hash = nearHash(word, NEAR_BITS);
    const near = recent[hash] - origin;
    recent[hash] = at + origin;
    let length = phraseLength;
    let saving = 0;
    if (near >= 0 && near < at && view.getInt32(near, true) === word) {
      const found = commonLength(view, near, view, at, end - at);
      if (found >= phraseLength + NEAR_LEAD) {
        saving = Math.max(0, this.costOf(bytes, at, found, end) - NEAR_COST - 4 * (32 - Math.clz32(at - near)));
        if (saving > 0) {
          token = Token.Near;
          length = found;
        }
      }
    }
    const found = at + FAR_KEY_SIZE <= end ? this.longestKnown(view, at, end, length + FAR_LEAD - 1) : 0;
    const farCost = FAR_COST + 4 * (32 - Math.clz32(this.known.earlier.length));
    if (found > 0 && this.costOf(bytes, at, found, end) - farCost > saving) {
      token = Token.Far;
      length = found;
    } else this.from = near;
    this.length = length;
    // Later text may repeat any part of a match, but in a long one that is not worth the time.
    if (token === Token.Near || token === Token.Far)
      this.remember(view, at + 1, Math.min(at + length, at + 64, end - 3));
    return token;
  }

  private remember(view: DataView, start: number, end: number): void {
    const { recent, origin } = this;
    for (let at = start; at < end; at++) recent[nearHash(view.getInt32(at, true), NEAR_BITS)] = at + origin;
  }

  private longestPhrase(bytes: Uint8Array, start: number, end: number): number {
    const { edges, shift } = this.phrases;
    let token = ESCAPE;
    let length = 1;
    for (let at = start, node = -1; at < end; ) {
      node = slotOf(edges, shift, edgeKey(node, bytes[at++]));
      if (edges[2 * node] === 0) break;
      if (edges[2 * node + 1] !== 0) {
        token = edges[2 * node + 1];
        length = at - start;
      }
    }
    this.length = length;
    return token;
  }

  /** What these bytes would cost as phrases. One that reaches past them counts in part. */
  private costOf(bytes: Uint8Array, start: number, length: number, end: number): number {
    if (length >= SURE_LENGTH) return 16 * length;
    const { costs } = this.phrases;
    const stop = start + length;
    let cost = 0;
    for (let at = start; at < stop; at += this.length) {
      const whole = costs[this.longestPhrase(bytes, at, end)];
      cost += at + this.length <= stop ? whole : ((whole * (stop - at)) / this.length) | 0;
    }
    return cost;
  }

  /** The length of the best match in the model's text, or zero if none is longer than `beaten`. Sets `from`. */
  private longestKnown(view: DataView, at: number, end: number, beaten: number): number {
    const { heads, earlier, view: known } = this.known;
    if (heads.length === 0) return 0;
    let best = Math.max(beaten, FAR_KEY_SIZE - 1);
    let found = 0;
    let link = heads[farHash(view, at)];
    for (let probes = MAX_PROBES; link > 0 && probes > 0 && at + best < end; link = earlier[link - 1]) {
      const from = link - 1;
      if (from >= this.hiddenFrom && from < this.hiddenTo) continue;
      probes--;
      if (from + best >= earlier.length) continue;
      if (known.getInt32(from + best - 3, true) !== view.getInt32(at + best - 3, true)) continue;
      const length = commonLength(known, from, view, at, Math.min(end - at, earlier.length - from));
      if (length > best) {
        found = best = length;
        this.from = from;
      }
    }
    return found;
  }
}

function commonLength(source: DataView, from: number, view: DataView, at: number, most: number): number {
  let length = 0;
  while (length + 4 <= most && source.getInt32(from + length, true) === view.getInt32(at + length, true)) length += 4;
  while (length < most && source.getUint8(from + length) === view.getUint8(at + length)) length++;
  return length;
}
