// A model predicts each byte of text from the few before it. Its contexts lie in one Int32Array, and a context is an
// offset into it. There it has its entries in the order of their tokens, and one word that marks their end.
//
//            first word             NEXT                           IN_PARENT
//   escape   the number of entries  the parent, a shorter context  how far off the likeliest entry is, and what the
//                                                                  entries leave of the parent's total
//   others   the token, its start   the context after the token    the token's start and share in the parent
//
// Where a word holds two numbers, the first is in its high half. The escape comes first, and starts at zero.

import { Token } from "../tags.ts";
import { startsOf, TOTAL } from "./tables.ts";

export const NEXT = 1;
export const IN_PARENT = 2;
export const ENTRY_SIZE = 3;
/** The context of no bytes, which has every token. */
export const ROOT = 0;
/** After a match, at most this many of its last bytes make the context. */
const MATCH_CONTEXT = 4;

/** Takes the contexts in the order of a model file. Until the end it links them by their number in that order. */
export class ContextBuilder {
  private readonly words: Int32Array;
  private size = 0;
  private readonly offsets: number[] = [];
  /** Of each context that an entry has announced. */
  private readonly parents = [0];
  private readonly startCount: number;
  private firstStart = 0;

  constructor(mostEntries: number, startCount: number) {
    this.words = new Int32Array((ENTRY_SIZE + 1) * mostEntries);
    this.startCount = startCount;
  }

  get isComplete(): boolean {
    return this.offsets.length === this.parents.length;
  }

  /** How many entries the parent of the next context has. */
  get parentSize(): number {
    return this.size === 0 ? Token.Count : this.words[this.offsets[this.parents[this.offsets.length]]] >> 16;
  }

  /** Each pick is twice the index of an entry in the parent, plus one if it announces a context. The first is zero. */
  add(picks: ArrayLike<number>, weights: ArrayLike<number>, count: number): void {
    const { words, offsets, parents, size: context } = this;
    const isRoot = context === ROOT;
    const parent = offsets[parents[offsets.length]];
    const starts = startsOf(weights, count);
    let rest = TOTAL;
    let likeliest = Math.min(1, count - 1);
    for (let index = 1; index < count; index++) {
      const entry = context + ENTRY_SIZE * index;
      const source = isRoot ? entry : parent + ENTRY_SIZE * (picks[index] >> 1);
      const start = words[source] & 0xffff;
      const share = (words[source + ENTRY_SIZE] & 0xffff) - start;
      const next = words[source + NEXT];
      words[entry] = ((isRoot ? index : words[source] >> 16) << 16) | starts[index];
      words[entry + NEXT] = picks[index] & 1 ? parents.push(next) - 1 : next;
      words[entry + IN_PARENT] = (start << 16) | share;
      rest -= share;
      if (weights[index] > weights[likeliest]) likeliest = index;
    }
    words[context] = count << 16;
    words[context + NEXT] = parents[offsets.length];
    words[context + IN_PARENT] = ((ENTRY_SIZE * likeliest) << 16) | rest;
    words[context + ENTRY_SIZE * count] = 0x7fff0000 | TOTAL;
    this.size += ENTRY_SIZE * count + 1;
    offsets.push(context);
    if (!isRoot) return;
    this.firstStart = parents.length;
    for (let start = 0; start < this.startCount; start++) parents.push(words[ENTRY_SIZE * Token.End + NEXT]);
  }

  /** `starts` has the contexts in which a text can start: the one after an end, and then those of single places. */
  finish(): { contexts: Int32Array; starts: number[] } {
    const { words, offsets, firstStart } = this;
    const targets = this.arrange();
    const contexts = new Int32Array(this.size);
    for (let index = 0; index < offsets.length; index++) move(words, offsets[index], contexts, targets[index], targets);
    const starts = [
      contexts[ENTRY_SIZE * Token.End + NEXT],
      ...targets.subarray(firstStart, firstStart + this.startCount),
    ];
    return { contexts, starts };
  }

  /** Puts each context behind the one that most likely leads to it, since the coders mostly wait for memory. */
  private arrange(): Int32Array {
    const { words, offsets } = this;
    const targets = new Int32Array(offsets.length).fill(-1);
    for (let first = 0, size = 0; first < offsets.length; first++) {
      for (let next = first; targets[next] < 0; ) {
        const context = offsets[next];
        targets[next] = size;
        size += ENTRY_SIZE * (words[context] >> 16) + 1;
        next = words[context + (words[context + IN_PARENT] >> 16) + NEXT];
      }
    }
    return targets;
  }
}

/** Copies a context, and turns its links from numbers into offsets. */
function move(words: Int32Array, from: number, contexts: Int32Array, to: number, targets: Int32Array): void {
  const size = ENTRY_SIZE * (words[from] >> 16);
  for (let at = 0; at < size; at += ENTRY_SIZE) {
    contexts[to + at] = words[from + at];
    contexts[to + at + NEXT] = targets[words[from + at + NEXT]];
    contexts[to + at + IN_PARENT] = words[from + at + IN_PARENT];
  }
  contexts[to + size] = words[from + size];
}

/** The entry of a token in a context, or that of the escape if it has none. */
export function entryOf(contexts: Int32Array, context: number, token: number): number {
  let entry = context + (contexts[context + IN_PARENT] >> 16);
  if (contexts[entry] >> 16 === token) return entry;
  if (context === ROOT) return ENTRY_SIZE * token;
  entry = context;
  const bound = (token + 1) << 16;
  // Without a branch, which would be guessed wrong every other time.
  for (let count = contexts[context] >> 16; count > 1; count -= count >> 1) {
    const step = ENTRY_SIZE * (count >> 1);
    entry += step & ((contexts[entry + step] - bound) >> 31);
  }
  return contexts[entry] >> 16 === token ? entry : context;
}

/** The context after a match of these bytes. */
export function contextAfterMatch(contexts: Int32Array, bytes: Uint8Array, start: number, end: number): number {
  let context = ROOT;
  for (let at = Math.max(start, end - MATCH_CONTEXT); at < end; ) {
    const entry = entryOf(contexts, context, Token.FirstByte + bytes[at]);
    if (entry !== context) at++;
    context = contexts[entry + NEXT];
  }
  return context;
}
