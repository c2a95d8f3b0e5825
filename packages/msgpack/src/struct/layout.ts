import { type Fields, hasOwn, Refusal } from "@binjson/core/internal";
import type { Cursor } from "../lowlevel/cursor.ts";
import { skip } from "../lowlevel/skip.ts";
import { Mismatch, type Part } from "./part.ts";

export interface Field {
  readonly name: string;
  readonly part: Part;
  /** The key as UTF-8, and as it is written, with its header. */
  readonly utf8: Uint8Array;
  readonly spelling: Uint8Array;
  /** Whether a message may lack it. */
  readonly optional: boolean;
  /** Makes its default. */
  readonly fallback: (() => unknown) | undefined;
}

/** A struct's fields, and the rules that its generated and its interpreted code share. */
export class Layout {
  /** In the schema's order. */
  readonly fields: readonly Field[];
  /** Indexes of the fields, in the order of the wire. */
  readonly order: readonly number[];
  readonly asArray: boolean;
  readonly refusesExtras: boolean;
  private readonly names: readonly string[];

  constructor(fields: Field[], order: number[], asArray: boolean, refusesExtras: boolean) {
    this.fields = fields;
    this.order = order;
    this.asArray = asArray;
    this.refusesExtras = refusesExtras;
    this.names = fields.map(({ name }) => name);
  }

  /** Refuses a property that would be lost. */
  checkExtras(object: Fields): void {
    const { names } = this;
    let next = 0;
    for (const name in object) {
      // Properties tend to come in the schema's order.
      if (name === names[next]) next++;
      else next = this.placeOf(object, name) + 1;
    }
  }

  private placeOf(object: Fields, name: string): number {
    const place = this.names.indexOf(name);
    if (place >= 0 || !hasOwn(object, name)) return place;
    const value = object[name];
    if (value === undefined || typeof value === "function") return place;
    const advice = 'add it to the schema, or pass extraProperties: "ignore"';
    throw Refusal.within(new Refusal("unsupported", "a property that the schema lacks", advice), object, name);
  }

  /** Steps over a key, and gives the index of its field. An unknown one gives -1, and its value is skipped too. */
  findField(cursor: Cursor, depth: number): number {
    const { fields } = this;
    const { input } = cursor;
    const start = input.offset;
    skip(cursor, 1, depth);
    const end = input.offset;
    for (let index = 0; index < fields.length; index++) {
      const { utf8 } = fields[index];
      // The last byte rules out most fields at once.
      if (utf8.length > 0 && utf8[utf8.length - 1] !== input.bytes[end - 1]) continue;
      input.offset = start;
      const isField = cursor.spells(utf8, utf8.length);
      input.offset = end;
      if (isField) return index;
    }
    skip(cursor, 1, depth);
    return -1;
  }

  missing(index: number, start: number): unknown {
    const mismatch = new Mismatch("found no value", start, "make the field optional or give it a default");
    return Mismatch.within(mismatch, this.names[index]);
  }
}

/** Every object inherits such a name, so only an own property counts, and assigning one may not make it. */
export function isInherited(name: string): boolean {
  return name in Object.prototype;
}

/** Whether nil on the wire stands for an absent field. */
export function nilIsAbsent({ optional, part }: Field): boolean {
  return optional && !part.takesNil;
}

export function missingValue(): Refusal {
  return new Refusal("unsupported", "a missing field", "give it a value, or make it optional");
}

export function ambiguousGap(): Refusal {
  return new Refusal("unsupported", "an absent field that would be read as null", "give it a value or a default");
}
