import { bitLength, POWERS_OF_TWO } from "../coder/range.ts";

/** `Math.log2` differs between engines, and the same samples must give the same model in all. Good to four places. */
export function log2(value: number): number {
  if (value < 1) return value > 0 ? -log2(1 / value) : -64;
  if (value >= 2 ** 53) return 32 + log2(Math.min(value, 2 ** 128) / 2 ** 32);
  const whole = bitLength(value) - 1;
  const mantissa = value / POWERS_OF_TWO[whole];
  const ratio = (mantissa - 1) / (mantissa + 1);
  const square = ratio * ratio;
  return whole + 2.8853900817779268 * ratio * (1 + square * (1 / 3 + square * (0.2 + square / 6.5)));
}

/** The bits that it takes to tell `some` cases from the rest of `all`. */
export function flagCost(some: number, all: number): number {
  return some <= 0 || some >= all ? 0 : some * log2(all / some) + (all - some) * log2(all / (all - some));
}

/** Mixes a counter into 32 bits that look random. */
export function scatter(index: number): number {
  const mixed = Math.imul(index ^ (index >>> 16), 0x7feb352d);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return (again ^ (again >>> 16)) >>> 0;
}

/** At most `count` of the items, from all over the list. */
export function spread<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  const stride = items.length / count;
  return Array.from({ length: count }, (_, index) => items[Math.floor((index + scatter(index) / 2 ** 32) * stride)]);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key | undefined): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The groups, the largest first. */
export function bySize<Key, Item>(groups: Map<Key, Item[]>): [Key, Item[]][] {
  return [...groups].sort((a, b) => b[1].length - a[1].length);
}

export function sum<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}
