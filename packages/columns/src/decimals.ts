import { viewOf } from "@binjson/core/internal";
import { MAX_PLACES } from "./tags.ts";

/** Integers below this leave room for the sign of a difference, in a varint that a number holds exactly. */
export const MAX_INTEGER = 2 ** 50;

const scratch = /* @__PURE__ */ viewOf(/* @__PURE__ */ new Uint8Array(8));

/** Parsed, since not every engine's `**` is exact. */
export function powerOfTen(places: number): number {
  return Number(`1e${places}`);
}

/** The float that lies `steps` further from zero. Only the low 32 bits change. */
export function stepped(value: number, steps: number): number {
  if (steps === 0) return value;
  scratch.setFloat64(0, value);
  scratch.setInt32(4, scratch.getInt32(4) + steps);
  return scratch.getFloat64(0);
}

/** The steps from one float to another, as far as their low 32 bits tell. */
export function stepsBetween(from: number, to: number): number {
  scratch.setFloat64(0, from);
  const low = scratch.getInt32(4);
  scratch.setFloat64(0, to);
  return (scratch.getInt32(4) - low) | 0;
}

/** The fewest decimal places that spell the value to within `tolerance` of its size, or -1. */
export function placesOf(value: number, tolerance: number): number {
  let scale = 1;
  for (let places = 0; places <= MAX_PLACES; places++) {
    const scaled = value * scale;
    if (!(Math.abs(scaled) < MAX_INTEGER)) break;
    if (Math.abs(Math.round(scaled) / scale - value) <= Math.abs(value) * tolerance) return places;
    scale *= 10;
  }
  return -1;
}
