import { viewOf } from "@binjson/core/internal";
import { POWERS_OF_TEN } from "./coder/range.ts";
import type { Choice, Memory, Scale } from "./model/places.ts";
import { MAX_PLACES, MAX_RANGE, Unit, WORD } from "./tags.ts";

const scratch = /* @__PURE__ */ viewOf(/* @__PURE__ */ new Uint8Array(8));
/** In `Unit.Float64`, a range spells all but the last 12 bits. */
const FLOAT_REST = 1 << 12;
const HIGH_WORD = WORD / FLOAT_REST;

/** The fewest decimal places that spell the number exactly, or -1. */
export function placesOf(value: number): number {
  for (let places = 0; places <= MAX_PLACES; places++) {
    const scaled = value * POWERS_OF_TEN[places];
    if (!(Math.abs(scaled) < MAX_RANGE)) break;
    if (Math.floor(scaled + 0.5) / POWERS_OF_TEN[places] === value) return places;
  }
  return -1;
}

/** The integer nearest to a number on this scale. For a float, that is its first bits. */
export function nearestIn({ unit, divisor }: Scale, value: number): number {
  if (unit === Unit.Float32) return bitsOfFloat32(value);
  if (unit === Unit.Float64) return highWordOf(value) * HIGH_WORD + (lowWordOf(value) >>> 12);
  return divisor === 1 && Number.isInteger(value) ? value : Math.floor(value * divisor + 0.5);
}

/** The integer that stands for this number, or NaN. A rest may have to follow it. */
export function integerIn(scale: Scale, value: number): number {
  const integer = nearestIn(scale, value);
  const fits =
    scale.slack > 0
      ? Math.abs(floatsBetween(integer / scale.divisor, value)) <= scale.slack
      : scale.unit === Unit.Float64 || numberIn(scale, integer, 0) === value;
  return fits ? integer : Number.NaN;
}

/** How many numbers share one integer. Their *rest* tells them apart. */
export function restCount({ unit, slack }: Scale): number {
  return unit === Unit.Float64 ? FLOAT_REST : 2 * slack + 1;
}

export function restOf({ unit, divisor, slack }: Scale, integer: number, value: number): number {
  return unit === Unit.Float64 ? lowWordOf(value) % FLOAT_REST : slack + floatsBetween(integer / divisor, value);
}

export function numberIn({ unit, divisor, slack }: Scale, integer: number, rest: number): number {
  if (unit === Unit.Float32) return float32Of(integer);
  if (unit === Unit.Float64)
    return float64Of(Math.floor(integer / HIGH_WORD), (integer % HIGH_WORD) * FLOAT_REST + rest);
  const quotient = divisor === 1 ? integer : integer / divisor;
  if (unit === Unit.RoundedQuotient) return Math.fround(quotient);
  if (slack === 0) return quotient;
  const low = lowWordOf(quotient) + rest - slack;
  return float64Of(highWordOf(quotient) + Math.floor(low / WORD), low);
}

/** The difference of their bits, which is exact where it is small. */
export function floatsBetween(from: number, to: number): number {
  return (highWordOf(to) - highWordOf(from)) * WORD + lowWordOf(to) - lowWordOf(from);
}

export function bitsOfFloat32(value: number): number {
  scratch.setFloat32(0, value);
  return scratch.getUint32(0);
}

export function highWordOf(value: number): number {
  scratch.setFloat64(0, value);
  return scratch.getUint32(0);
}

export function lowWordOf(value: number): number {
  scratch.setFloat64(0, value);
  return scratch.getUint32(4);
}

export function float32Of(bits: number): number {
  scratch.setUint32(0, bits);
  return scratch.getFloat32(0);
}

export function float64Of(highWord: number, lowWord: number): number {
  scratch.setUint32(0, highWord);
  scratch.setUint32(4, lowWord);
  return scratch.getFloat64(0);
}

/** What a message remembers of a bigint. An id of 64 bits often comes again as text. */
export function memoryOf(value: bigint): string | number | undefined {
  if (Number.isSafeInteger(Number(value))) return Number(value);
  return (value < 0n ? -value : value) >> 64n === 0n ? String(value) : undefined;
}

/** What a range counts from. It is NaN if that is a place with no fitting number. */
export function originOf({ source, scale }: Choice, memory: Memory): number {
  if (source === undefined) return 0;
  const last = memory[source.cell];
  const origin = typeof last === "number" && Number.isFinite(last) ? nearestIn(scale, last) : Number.NaN;
  return Math.abs(origin) <= MAX_RANGE ? origin : Number.NaN;
}
