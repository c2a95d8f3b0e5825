// Counts which token of text follows which others.

import { Token } from "../tags.ts";

/** The most tokens in a gram: those of its context, and the one that follows. */
export const MAX_GRAM_LENGTH = 12;
/** A context with more tokens than this is counted only once it has come before. */
const SHORT_CONTEXT = 6;
const MAX_GRAMS = 1 << 20;
/** What a gram counts when it comes again in the same block. */
const REPEAT = 0.85;
/** The gram of no tokens. */
export const EMPTY = 0;

/**
 * A gram is a number that stands for a run of tokens. Those of one token are that token, and then come the starts of
 * single places, which are each like a longer `Token.End`. As in Kneser-Ney smoothing, a gram is counted only where
 * the longer one is new, since only there will it be asked.
 */
export class Grams {
  /** By gram: it without its last token, it without its first, and its last token. */
  readonly heads: Int32Array;
  readonly tails: Int32Array;
  readonly tokens: Uint16Array;
  readonly lengths: Uint8Array;
  readonly counts: Float32Array;
  /** The first gram after the starts. */
  readonly firstLong: number;
  size: number;
  private readonly lastBlocks: Uint8Array;
  /** A hash table of the long grams, by their head and token. */
  private readonly slots: Int32Array;
  private context = EMPTY;
  private block = 0;

  constructor(tokenCount: number, startCount: number) {
    this.size = this.firstLong = Token.Count + startCount;
    const capacity = this.size + Math.min((SHORT_CONTEXT + 1) * tokenCount, MAX_GRAMS);
    this.heads = new Int32Array(capacity);
    this.tails = new Int32Array(capacity).fill(Token.End, Token.Count, this.size);
    this.tokens = new Uint16Array(capacity);
    this.lengths = new Uint8Array(capacity).fill(1, 1, Token.Count).fill(2, Token.Count, this.size);
    this.counts = new Float32Array(capacity);
    this.lastBlocks = new Uint8Array(capacity);
    this.slots = new Int32Array(1 << (32 - Math.clz32(1.5 * capacity)));
    for (let token = 0; token < Token.Count; token++) this.tokens[token] = token;
  }

  /** Starts a text, with the `start` of its choice. */
  begin(start: number, block: number): void {
    this.context = start === 0 ? Token.End : Token.Count + start - 1;
    this.block = block;
  }

  /** Counts a token that is no byte, and so leaves the context as it is. */
  addMark(token: Token): void {
    this.count(this.context, token);
  }

  addBytes(bytes: Uint8Array, start: number, end: number): void {
    const { lengths, tails } = this;
    for (let at = start; at < end; at++) {
      const firstNew = this.size;
      let gram = this.count(this.context, Token.FirstByte + bytes[at]);
      if (lengths[gram] === MAX_GRAM_LENGTH) gram = tails[gram];
      while (lengths[gram] > SHORT_CONTEXT && gram >= firstNew) gram = tails[gram];
      this.context = gram;
    }
  }

  /** Gives the longest gram that there is room for. */
  private count(context: number, token: number): number {
    const { counts, tails, lastBlocks, block } = this;
    const slot = context === EMPTY ? -1 : this.slotOf(context, token);
    let gram = slot < 0 ? token : this.slots[slot];
    if (gram === EMPTY) {
      if (this.size + this.lengths[context] > counts.length) return this.count(tails[context], token);
      gram = this.slots[slot] = this.size++;
      this.heads[gram] = context;
      this.tokens[gram] = token;
      this.lengths[gram] = this.lengths[context] + 1;
      tails[gram] = this.count(tails[context], token);
    }
    counts[gram] += counts[gram] > 0 && lastBlocks[gram] === block ? REPEAT : 1;
    lastBlocks[gram] = block;
    return gram;
  }

  private slotOf(context: number, token: number): number {
    const { slots, heads, tokens } = this;
    const mask = slots.length - 1;
    let slot = Math.imul((context << 9) | token, 0x9e3779b1) >>> Math.clz32(mask);
    while (slots[slot] !== EMPTY && (heads[slots[slot]] !== context || tokens[slots[slot]] !== token)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
