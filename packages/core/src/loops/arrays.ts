// V8 watches each literal and each `new Array`. Once one large message has outlived a collection, it makes all later
// values of that place in the old generation, where they are slow to make and keep their strings alive after they die.
// It does not watch the two ways below. Firefox needs no such care, and is slow at those ways.

import { IS_SPIDERMONKEY } from "./engine.ts";

/** An unwatched array of some 16,000 items would make V8 stop inlining them all. */
const WATCHED_FROM = 1024;
/** V8 adds this many slots when a short array is pushed to. */
const SPARE_SLOTS = 16;

/** An array of `count` empty slots. */
export function newArray(count: number): unknown[] {
  return count < WATCHED_FROM && !IS_SPIDERMONKEY ? Array(count) : new Array(count);
}

export function arrayOf(...items: unknown[]): unknown[] {
  return items;
}

export function pairOf(first: unknown, second: unknown): unknown[] {
  return IS_SPIDERMONKEY ? [first, second] : arrayOf(first, second);
}

/** An array that was built by pushing, without the spare slots that would multiply the memory of a short one. */
export function trimmed(array: unknown[]): unknown[] {
  return array.length > SPARE_SLOTS / 2 ? array : array.slice();
}
