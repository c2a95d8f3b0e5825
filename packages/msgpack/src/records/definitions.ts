import type { Input, ReadShape } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { ALWAYS_ONE_BYTE_IDS, DEFINITION_TYPE, FIRST_ID, ONE_BYTE_IDS, UNDEFINED_TYPE } from "./ids.ts";

/** A record's keys, as the reader needs them. */
export interface Structure {
  readonly shape: ReadShape;
  readonly count: number;
  /** The bytes of its definition. */
  readonly size: number;
  /** Absent where no code may be made for it. */
  readonly mayCompile: boolean;
}

/** Stands in the slot of a byte that starts two-byte ids. */
export const TWO_BYTES = null;

/** What messages have defined. A one-byte id is its own slot, and the two-byte ids follow those. */
export type Slots<Defined> = (Defined | typeof TWO_BYTES | undefined)[];

/** The id that two bytes spell, where `low` is the first as a one-byte id. */
export function twoByteId(low: number, high: number): number {
  return low + (high << 5);
}

export function slotOfTwoByteId(id: number): number {
  return id + ONE_BYTE_IDS - ALWAYS_ONE_BYTE_IDS;
}

/** For a fixext 1 or 2 that comes next, what records make of it. It steps over `undefined`, and over nothing else. */
export function lookAtFixExt(input: Input): "definition" | "undefined" | "extension" {
  const { bytes } = input;
  const start = input.take(3);
  const type = bytes[start + 1];
  if (bytes[start] === Tag.FixExt1 && type === UNDEFINED_TYPE && bytes[start + 2] === 0) return "undefined";
  input.offset = start;
  return type === DEFINITION_TYPE ? "definition" : "extension";
}

/** Reads a definition up to its first key. `low` is the slot of its id's first byte. */
export function readDefinitionHeader(input: Input): { low: number; slot: number; count: number } {
  const isTwoBytes = input.readU8() === Tag.FixExt2;
  input.offset++;
  const first = input.readU8();
  const low = first - FIRST_ID;
  if (low < (isTwoBytes ? ALWAYS_ONE_BYTE_IDS : 0) || low >= ONE_BYTE_IDS) throw input.unexpected(first, "a record id");
  const slot = isTwoBytes ? slotOfTwoByteId(twoByteId(low, input.readU8())) : low;
  const tag = input.readU8();
  if (tag >= Tag.FixArray && tag < Tag.FixStr) return { low, slot, count: tag - Tag.FixArray };
  if (tag === Tag.Array16) return { low, slot, count: input.readU16(IS_LITTLE_ENDIAN) };
  if (tag === Tag.Array32) return { low, slot, count: input.readU32(IS_LITTLE_ENDIAN) };
  throw input.unexpected(tag, "a record's keys");
}

/** The structures that a reader's messages have defined. What a message adds holds only once it has succeeded. */
export class Definitions {
  slots: Slots<Structure> = [];
  /** The bytes of all definitions that are held. */
  size = 0;
  isInUse = false;
  private replaced: [slot: number, structure: Slots<Structure>[number]][] = [];

  define(low: number, slot: number, structure: Structure): void {
    if (slot !== low) this.replace(low, TWO_BYTES);
    this.replace(slot, structure);
  }

  finish(succeeded: boolean): void {
    this.isInUse = false;
    if (this.replaced.length === 0) return;
    if (!succeeded) for (const [slot, structure] of this.replaced.reverse()) this.set(slot, structure);
    this.replaced = [];
  }

  clear(): void {
    if (this.size > 0) this.slots = [];
    this.size = 0;
  }

  private replace(slot: number, structure: Slots<Structure>[number]): void {
    this.replaced.push([slot, this.slots[slot]]);
    this.set(slot, structure);
  }

  private set(slot: number, structure: Slots<Structure>[number]): void {
    this.size += (structure?.size ?? 0) - (this.slots[slot]?.size ?? 0);
    this.slots[slot] = structure;
  }
}
