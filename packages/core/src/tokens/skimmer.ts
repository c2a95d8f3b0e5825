import type { Input } from "../bytes/input.ts";
import {
  EFFECT_MASK,
  Effect,
  ITEMS_SHIFT,
  KnownHeaders,
  MAX_HEADER_SIZE,
  ROW_BITS,
  ROW_MASK,
} from "./known-headers.ts";
import { type Token, UNCOUNTED } from "./token.ts";
import type { TokenWalker } from "./walker.ts";

/** Keeps every count and offset of a run in 32 bits, which halves its time. What lies past it is left to the walker. */
const MAX_OFFSET = 2 ** 30;
/** A run leaves deeper nesting to the walker, and the next run starts from there. */
const MAX_LEVELS = 64;
const SLOTS = MAX_LEVELS + 1;
/** For each level of a run: the entry that opened its container, and how many items that has left. */
const openers = /* @__PURE__ */ new Int32Array(SLOTS);
const itemsLeft = /* @__PURE__ */ new Int32Array(SLOTS);

/** Moves a walker over the headers that it has read before. It serves one that does not enter bodies. */
export class Skimmer {
  private readonly input: Input;
  private readonly walker: TokenWalker;
  private readonly maxDepth: number;
  private readonly known = new KnownHeaders();

  constructor(input: Input, walker: TokenWalker, maxDepth: number) {
    this.input = input;
    this.walker = walker;
    this.maxDepth = maxDepth;
  }

  /** Remembers the token that was just read at `position`, as item `index` of `container`. */
  learn(container: Token, index: number, position: number, token: Token): void {
    const { bytes, origin, offset, end } = this.input;
    const start = position - origin;
    const place = offset < end && offset - start <= MAX_HEADER_SIZE ? this.known.placeIn(container) : undefined;
    if (place === undefined) return;
    for (let odd = 0; odd < 2; odd++) {
      if (container.kind !== "map" || index % 2 === odd)
        this.known.learn(rowAt(place, odd), bytes, start, offset, token);
    }
  }

  /** Goes up to the first header that is not known, or to the end of the walker's container. Tells whether it moved. */
  skim(): boolean {
    const { walker, input } = this;
    const { parent, position } = walker;
    const place = parent && this.known.placeIn(parent.token);
    const stop = Math.min(input.end - MAX_HEADER_SIZE, MAX_OFFSET);
    if (!parent || place === undefined || position - input.origin > stop) return false;
    const left = parent.items - parent.index;
    // A larger number would not be counted down to zero either.
    const isNear = left > 0 && left <= MAX_OFFSET;
    itemsLeft[0] = isNear ? left : UNCOUNTED - (parent.index % 2);
    openers[0] = place;
    const before = itemsLeft[0];
    const levels = this.run(
      (position - input.origin) | 0,
      stop | 0,
      Math.min(this.maxDepth - parent.depth, MAX_LEVELS) | 0,
    );
    walker.position = input.origin + input.offset;
    parent.index += before - itemsLeft[0];
    for (let level = 1; level <= levels; level++) {
      const items = openers[level] >> ITEMS_SHIFT;
      walker.open(this.known.containers.get(openers[level] & ROW_MASK) as Token, items, items - itemsLeft[level]);
    }
    if (itemsLeft[0] === 0) {
      parent.index--;
      walker.finishItem();
    }
    return walker.position !== position;
  }

  /** Leaves the input's offset where it stopped, and returns how many containers it left open. */
  private run(start: number, stop: number, maxLevel: number): number {
    const { bytes } = this.input;
    const { table } = this.known;
    let at = start;
    let level = 0;
    let place = openers[0];
    let left = itemsLeft[0];
    while (at <= stop && left !== 0) {
      // Stepping a byte at a time, and by a size only where there is one, lets the processor run ahead of the lookups.
      let next = at + 1;
      let entry = table[rowAt(place, left) + bytes[at]];
      if (entry === Effect.Item) {
        left--;
      } else {
        while ((entry & EFFECT_MASK) === Effect.Undecided) entry = table[(entry & ROW_MASK) + bytes[next++]];
        const effect = entry & EFFECT_MASK;
        if (effect === Effect.Item) {
          next += entry >> 8;
          left--;
        } else if (effect === Effect.Open && level < maxLevel) {
          itemsLeft[level++] = left;
          openers[level] = entry;
          place = entry & ROW_MASK;
          left = entry >> ITEMS_SHIFT;
          // The byte that told that it has no count is its first item's.
          if (left < 0) next--;
        } else if (effect === Effect.Close && level > 0) left = 0;
        else if (effect === Effect.Empty && level < maxLevel) left--;
        else if (effect !== Effect.Padding) break;
      }
      at = next;
      while (left === 0 && level > 0) {
        left = itemsLeft[--level] - 1;
        place = openers[level] & ROW_MASK;
      }
    }
    itemsLeft[level] = left;
    this.input.offset = at;
    return level;
  }
}

/** A map's key has an even index, and an even number of items left. */
function rowAt(place: number, item: number): number {
  return place + ((item & 1) << ROW_BITS);
}
