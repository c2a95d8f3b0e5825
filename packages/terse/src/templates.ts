import { isInteger } from "@binjson/core/internal";
import type { DigitGroup, Memory, Place } from "./model/places.ts";

/** The text that a template repeats from a place: its last string, or the digits of its last integer. */
export function echoOf(place: Place, memory: Memory): string | undefined {
  const last = memory[place.cell];
  if (typeof last === "string") return last;
  return last !== undefined && isInteger(last) ? String(last) : undefined;
}

const PAIRS = /* @__PURE__ */ Array.from({ length: 100 }, (_, pair) => String(100 + pair).slice(1));

function digitsOf(number: number, width: number): string {
  if (width === 2 && number < 100) return PAIRS[number | 0];
  // An engine turns a small integer into text far faster than the same value as a float.
  const digits = String(number < 1 << 30 ? number | 0 : number);
  return digits.length < width ? digits.padStart(width, "0") : digits;
}

/** Spells a number in groups of digits, as a clock spells seconds. */
export function spellGroups(groups: readonly DigitGroup[], number: number): string {
  let text = "";
  let rest = number;
  for (let index = groups.length - 1; index >= 0; index--) {
    const { before, width, least, radix } = groups[index];
    const higher = index === 0 ? 0 : Math.floor(rest / radix);
    text = before + digitsOf(rest - higher * radix + least, width) + text;
    rest = higher;
  }
  return text;
}
