// All of a model's tables lie in one Int32Array, and a table is an offset into it. There it has the number of its
// entries, the offset of its likeliest entry, the entries in the order of their symbols, and one that marks the end.
// An entry holds its symbol in the high half, and the start of its share of `TOTAL` in the low half.

import { MAX_SYMBOLS } from "../tags.ts";

export const TOTAL_BITS = 15;
export const TOTAL = 1 << TOTAL_BITS;
export const LIKELIEST = 1;
export const FIRST_ENTRY = 2;
export const NO_TABLE = 0;

export class TableBuilder {
  private readonly words = [0];

  /** Without `symbols`, they count from zero. */
  add(weights: ArrayLike<number>, symbols?: readonly number[]): number {
    const { words } = this;
    const table = words.length;
    const count = weights.length;
    const starts = startsOf(weights, count);
    let likeliest = 0;
    for (let index = 0; index < count; index++) if (weights[index] > weights[likeliest]) likeliest = index;
    words.push(count, table + FIRST_ENTRY + likeliest);
    for (let index = 0; index < count; index++) words.push(((symbols ? symbols[index] : index) << 16) | starts[index]);
    words.push(0x7fff0000 | TOTAL);
    return table;
  }

  finish(): Int32Array {
    return new Int32Array(this.words);
  }
}

const starts = /* @__PURE__ */ new Uint16Array(MAX_SYMBOLS);

/** Where each share of `TOTAL` starts, until the next call. A share follows the cube of its weight. */
export function startsOf(weights: ArrayLike<number>, count: number): Uint16Array {
  let sum = 0;
  for (let index = 0; index < count; index++) sum += cube(weights[index]);
  for (let index = 0, before = 0; index < count; before += cube(weights[index++])) {
    starts[index] = index + Math.floor((before * (TOTAL - count)) / sum);
  }
  return starts;
}

export function cube(weight: number): number {
  return weight * weight * weight;
}

/** The share of `TOTAL` that the entry at this offset has. */
export function shareAt(tables: Int32Array, entry: number): number {
  return (tables[entry + 1] & 0xffff) - (tables[entry] & 0xffff);
}

/** Counts below four are classes of their own. Each further power of two has two. */
export function classOf(count: number): number {
  if (count < 4) return count;
  const extraBits = 30 - Math.clz32(count);
  return 2 * extraBits + (count >>> extraBits);
}
