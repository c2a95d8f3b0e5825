import { isContainer, isDelimited, itemsIn, type Token, UNTIL_ZERO } from "./token.ts";

/** Longer headers are few enough in any input to be read by the tokenizer each time. */
export const MAX_HEADER_SIZE = 12;
/** A row of the table has an entry for each value of a byte. */
export const ROW_BITS = 8;
/** As many again are kept for headers of two bytes, so that longer ones cannot crowd them out. */
const MAX_ROWS = 512;
const NO_TABLE = /* @__PURE__ */ new Int32Array(0);

/** The lowest byte of an entry. The bits above it hold what each case names. */
export enum Effect {
  Unknown,
  /** The row for the header's next byte. */
  Undecided,
  /** The size of what follows the header. */
  Item,
  Empty,
  /** The first row of the container's place, and above that, from `ITEMS_SHIFT`, its items. */
  Open,
  Close,
  Padding,
}

export const EFFECT_MASK = 0xff;
export const ITEMS_SHIFT = 20;
export const ROW_MASK = (1 << ITEMS_SHIFT) - 1 - EFFECT_MASK;
/** A container with this many keys and values, or more, is not learnt. */
export const MANY_ITEMS = 1024;

/**
 * The short headers that a walk has met, by their place and their bytes. Looking one up is many times quicker than
 * reading it, which bounds the time that a flood of tiny items takes. A limit that a header passed once, it passes always.
 *
 * A place stands for all containers whose items are read alike. It has two rows: for a map's keys, and for its values.
 */
export class KnownHeaders {
  table = NO_TABLE;
  /** A container of each place, by where its first row starts. */
  readonly containers = new Map<number, Token>();
  private readonly places = new Map<number, number>();
  private rowCount = 0;

  /** Where the rows for a container's items start, unless more than their own bytes decides what they are. */
  placeIn(container: Token): number | undefined {
    const { kind, context = -1 } = container;
    if (kind === "group" || typeof context !== "number") return undefined;
    const key = 8 * context + (kind === "map" ? 4 : kind === "record" ? 2 : 0) + Number(isDelimited(container));
    const known = this.places.get(key);
    if (known !== undefined || this.rowCount >= MAX_ROWS) return known;
    const place = this.addRows(2);
    this.places.set(key, place);
    this.containers.set(place, container);
    return place;
  }

  /** Remembers the token whose header lies from `start` to `end`, for the row at `firstRow`. */
  learn(firstRow: number, bytes: Uint8Array, start: number, end: number, token: Token): void {
    // Only the byte after an opener tells that it has no count.
    const last = isContainer(token) && isDelimited(token) ? end : end - 1;
    if (start === end || last - start >= MAX_HEADER_SIZE) return;
    let slot = firstRow + bytes[start];
    for (let at = start + 1; at <= last; at++) {
      if (this.table[slot] === Effect.Unknown && this.rowCount < MAX_ROWS * (at === start + 1 ? 2 : 1)) {
        this.set(slot, this.addRows(1) | Effect.Undecided);
      }
      if ((this.table[slot] & EFFECT_MASK) !== Effect.Undecided) return;
      slot = (this.table[slot] & ROW_MASK) + bytes[at];
    }
    if (this.table[slot] === Effect.Unknown) this.set(slot, this.entryFor(token));
  }

  private entryFor(token: Token): number {
    const { kind, size = 0 } = token;
    if (kind === "end" || kind === "padding") return kind === "end" ? Effect.Close : Effect.Padding;
    if (!isContainer(token)) return size === UNTIL_ZERO || size >= 2 ** 23 ? Effect.Unknown : (size << 8) | Effect.Item;
    const items = itemsIn(token);
    const place = token.size === undefined && items < MANY_ITEMS ? this.placeIn(token) : undefined;
    if (place === undefined) return Effect.Unknown;
    return items === 0 ? Effect.Empty : (items << ITEMS_SHIFT) | place | Effect.Open;
  }

  /** A call of its own, since making the entry may replace the table. */
  private set(slot: number, entry: number): void {
    this.table[slot] = entry;
  }

  private addRows(count: number): number {
    const start = this.rowCount << ROW_BITS;
    this.rowCount += count;
    if (this.rowCount << ROW_BITS > this.table.length) {
      const table = new Int32Array((2 * this.rowCount) << ROW_BITS);
      table.set(this.table);
      this.table = table;
    }
    return start;
  }
}
