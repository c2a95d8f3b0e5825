import { viewOf } from "@binjson/core/internal";
import { POWERS_OF_TEN } from "./coder/range.ts";
import type { Choice, Memory } from "./model/places.ts";
import { MAX_RANGE, Unit } from "./tags.ts";

const scratch = /* @__PURE__ */ viewOf(/* @__PURE__ */ new Uint8Array(8));
/** A decimal with more digits is no shorter than its float. */
const MAX_DECIMAL = 1e15;

/** The fewest decimal places that spell the number exactly, or -1. */
export function placesOf(value: number): number {
  for (let places = 0; places <= Unit.MostPlaces; places++) {
    const scaled = value * POWERS_OF_TEN[places];
    if (!(Math.abs(scaled) < (places === 0 ? MAX_RANGE : MAX_DECIMAL))) break;
    if (Math.floor(scaled + 0.5) / POWERS_OF_TEN[places] === value) return places;
  }
  return -1;
}

/** The integer nearest to a number in this unit. For a float, that is its first 32 bits. */
export function nearestIn(unit: Unit, value: number): number {
  if (unit === Unit.Whole || unit >= Unit.Date) return Number.isInteger(value) ? value : Math.floor(value + 0.5);
  if (unit <= Unit.MostPlaces) return Math.floor(value * POWERS_OF_TEN[unit] + 0.5);
  if (unit === Unit.Float32) scratch.setFloat32(0, value);
  else scratch.setFloat64(0, value);
  return scratch.getUint32(0);
}

/** The integer that stands for exactly this number, or NaN. In `Unit.Float64` the low word must follow it. */
export function integerIn(unit: Unit, value: number): number {
  const integer = nearestIn(unit, value);
  return unit === Unit.Float64 || numberIn(unit, integer, 0) === value ? integer : Number.NaN;
}

export function numberIn(unit: Unit, integer: number, lowWord: number): number {
  if (unit === Unit.Whole || unit >= Unit.Date) return integer;
  if (unit <= Unit.MostPlaces) return integer / POWERS_OF_TEN[unit];
  scratch.setUint32(0, integer);
  scratch.setUint32(4, lowWord);
  return unit === Unit.Float32 ? scratch.getFloat32(0) : scratch.getFloat64(0);
}

export function lowWordOf(value: number): number {
  scratch.setFloat64(0, value);
  return scratch.getUint32(4);
}

/** What a message remembers of a bigint. An id of 64 bits often comes again as text. */
export function memoryOf(value: bigint): string | number | undefined {
  if (Number.isSafeInteger(Number(value))) return Number(value);
  return (value < 0n ? -value : value) >> 64n === 0n ? String(value) : undefined;
}

/** What a range counts from. It is NaN if that is a place with no fitting number. */
export function originOf({ source, unit }: Choice, memory: Memory): number {
  if (source === undefined) return 0;
  const last = memory[source.cell];
  const origin = typeof last === "number" && Number.isFinite(last) ? nearestIn(unit, last) : Number.NaN;
  return Math.abs(origin) <= MAX_RANGE ? origin : Number.NaN;
}
