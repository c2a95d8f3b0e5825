import { MAX_HASHED_LENGTH } from "@binjson/core/internal";

const SLOT_BITS = 15;
const GOLDEN_RATIO = 0x9e3779b1;

/** V8 would hash a very long string by its length alone, so its first parts each lead to a further level. */
type Level = Map<string, number | Level>;

/**
 * Numbers strings in the order in which they first come. A `Map` alone would hash each one whole, twice if it is new, and
 * grow afresh in each message. So a string goes there only if the slot that a few of its characters pick is taken.
 */
export class StringTable {
  strings: string[] = [];
  /** Each holds an index plus one, or 0. */
  private readonly slots = new Int32Array(1 << SLOT_BITS);
  private takenSlots: number[] = [];
  private overflow: Level | undefined = undefined;

  indexOf(text: string): number {
    const slot = slotOf(text);
    const index = this.slots[slot] - 1;
    if (index >= 0) return this.strings[index] === text ? index : this.indexInOverflow(text);
    this.takenSlots.push(slot);
    this.slots[slot] = this.strings.push(text);
    return this.strings.length - 1;
  }

  clear(): void {
    for (const slot of this.takenSlots) this.slots[slot] = 0;
    this.takenSlots = [];
    this.strings = [];
    this.overflow = undefined;
  }

  private indexInOverflow(text: string): number {
    this.overflow ??= new Map();
    let level = this.overflow;
    let rest = text;
    for (; rest.length >= MAX_HASHED_LENGTH; rest = rest.slice(MAX_HASHED_LENGTH)) {
      const part = rest.slice(0, MAX_HASHED_LENGTH);
      if (!level.has(part)) level.set(part, new Map());
      level = level.get(part) as Level;
    }
    let index = level.get(rest) as number | undefined;
    if (index === undefined) {
      index = this.strings.push(text) - 1;
      level.set(rest, index);
    }
    return index;
  }
}

function slotOf(text: string): number {
  const { length } = text;
  if (length === 0) return 0;
  const middle = length >> 1;
  const { charCodeAt } = String.prototype;
  const start = Math.imul(
    charCodeAt.call(text, 0) + (charCodeAt.call(text, middle) << 12) + (length << 24),
    GOLDEN_RATIO,
  );
  const end = charCodeAt.call(text, length - 1) + (charCodeAt.call(text, length > 1 ? length - 2 : 0) << 12);
  return Math.imul(start ^ end, GOLDEN_RATIO) >>> (32 - SLOT_BITS);
}
