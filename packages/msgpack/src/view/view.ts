import type { BytesLike } from "@binjson/core";
import { borrowScratch, returnScratch, writeUtf8 } from "@binjson/core/internal";
import { Cursor } from "../lowlevel/cursor.ts";
import { type ItemType, peekType, readSize, typeOf } from "../lowlevel/headers.ts";
import { refuseLatin1 } from "../lowlevel/plain-options.ts";
import { skip } from "../lowlevel/skip.ts";
import type { DecodeOptions } from "../options.ts";

/** A map's key that a view can look for. */
export type ViewKey = string | number | bigint | boolean | null;

/** Gives lazy access to one encoded value. The bytes are not copied, and must not change while the view is in use. */
export function view(bytes: BytesLike, options: DecodeOptions = {}): View {
  refuseLatin1(options);
  const cursor = new Cursor(options);
  cursor.input.open(bytes);
  return new View(cursor, 0, 0);
}

/** One encoded value, of which only the header has been read. */
export class View {
  readonly type: ItemType;
  /** The items of an array, the entries of a map, or the bytes of a string, binary item or extension. Else 0. */
  readonly length: number;
  readonly #cursor: Cursor;
  readonly #start: number;
  readonly #body: number;
  readonly #depth: number;
  /** Where the items or entries start, as far as they were visited, so that none is skipped again and again. */
  #starts: number[] | undefined;

  constructor(cursor: Cursor, start: number, depth: number) {
    const { input } = cursor.moveTo(start);
    const type = peekType(input);
    this.type = type;
    if (type === "array" || type === "map") this.length = cursor.readCount(type, depth);
    else {
      this.length = readSize(input, input.readU8());
      skip(cursor.moveTo(start), 1, depth);
    }
    this.#cursor = cursor;
    this.#start = start;
    this.#body = input.offset;
    this.#depth = depth;
  }

  /** The encoded value, as a view of the input. */
  get bytes(): Uint8Array {
    const cursor = this.#cursor.moveTo(this.#start);
    skip(cursor, 1, this.#depth);
    return cursor.input.sourceView(this.#start, cursor.input.offset);
  }

  /** Decodes the value, as `decode` does. */
  value(): unknown {
    return this.#cursor.moveTo(this.#start).decodeValue(this.#depth, this.#depth === 0);
  }

  /** The value under a key, or the last if the key repeats. `undefined` if there is none, or this is no map. */
  get(key: ViewKey): View | undefined {
    if (this.type !== "map") return undefined;
    const index = typeof key === "string" ? this.#findText(key) : this.#findScalar(key);
    if (index < 0) return undefined;
    const cursor = this.#moveToItem(index);
    skip(cursor, 1, this.#depth + 1);
    return this.#child(cursor);
  }

  /** An array's item, counted from the end if the index is negative. `undefined` if there is none. */
  at(index: number): View | undefined {
    const place = index < 0 ? index + this.length : index;
    if (this.type !== "array" || !Number.isInteger(place) || place < 0 || place >= this.length) return undefined;
    if (this.#starts !== undefined) return this.#child(this.#moveToItem(place));
    // One look-up is quicker without a list of places, so only the second starts it.
    this.#starts = [this.#body];
    skip(this.#cursor.moveTo(this.#body), place, this.#depth + 1);
    return this.#child(this.#cursor);
  }

  /** An array's items. Nothing if this is no array. */
  *items(): Generator<View, void, undefined> {
    if (this.type === "array") for (const cursor of this.#walk()) yield this.#child(cursor);
  }

  /** A map's decoded keys with their values, duplicates included. Nothing if this is no map. */
  *entries(): Generator<[key: unknown, value: View], void, undefined> {
    if (this.type !== "map") return;
    for (const cursor of this.#walk()) yield [cursor.decodeKey(this.#depth + 1), this.#child(cursor)];
  }

  /** The `entries` of a map, or the `items` of an array. */
  [Symbol.iterator](): Generator<View | [key: unknown, value: View], void, undefined> {
    return this.type === "map" ? this.entries() : this.items();
  }

  *#walk(): Generator<Cursor, void, undefined> {
    for (let index = 0, start = this.#body; index < this.length; index++) {
      if (index > 0) start = this.#after(start);
      yield this.#cursor.moveTo(start);
    }
  }

  #child(cursor: Cursor): View {
    return new View(cursor, cursor.input.offset, this.#depth + 1);
  }

  /** The end of the item or entry that starts here. */
  #after(start: number): number {
    const cursor = this.#cursor.moveTo(start);
    skip(cursor, this.type === "map" ? 2 : 1, this.#depth + 1);
    return cursor.input.offset;
  }

  #moveToItem(index: number): Cursor {
    this.#starts ??= [this.#body];
    const starts = this.#starts;
    while (starts.length <= index) starts.push(this.#after(starts[starts.length - 1]));
    return this.#cursor.moveTo(starts[index]);
  }

  #findText(key: string): number {
    const scratch = borrowScratch();
    try {
      const size = writeUtf8(scratch, key);
      let index = this.length - 1;
      while (index >= 0 && !this.#moveToItem(index).spells(scratch.bytes, size)) index--;
      return index;
    } finally {
      returnScratch(scratch);
    }
  }

  #findScalar(key: ViewKey): number {
    const isNumeric = typeof key === "number" || typeof key === "bigint";
    for (let index = this.length - 1; index >= 0; index--) {
      const cursor = this.#moveToItem(index);
      const type = typeOf(cursor.input.peek());
      if (type !== "integer" && type !== "float" && type !== "boolean" && type !== "nil") continue;
      const found = cursor.decodeKey(this.#depth + 1);
      // An integer is the same key as a number, a bigint, or the text that `int64: "string"` makes of it.
      if (found === key || (isNumeric && String(found) === String(key))) return index;
    }
    return -1;
  }
}
