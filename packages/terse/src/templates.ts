import { isInteger } from "@binjson/core/internal";
import type { DigitGroup, Memory, Place } from "./model/places.ts";

/** The text that a template repeats from a place: its last string, or the digits of its last integer. */
export function echoOf(place: Place, memory: Memory): string | undefined {
  const last = memory[place.cell];
  if (typeof last === "string") return last;
  return last !== undefined && isInteger(last) ? String(last) : undefined;
}

/** Spells a number in groups of digits, as a clock spells seconds. */
export function spellGroups(groups: readonly DigitGroup[], number: number): string {
  let text = "";
  let rest = number;
  for (let index = groups.length - 1; index >= 0; index--) {
    const { before, width, least, radix } = groups[index];
    const higher = index === 0 ? 0 : Math.floor(rest / radix);
    const digits = String(rest - higher * radix + least);
    text = before + (digits.length < width ? digits.padStart(width, "0") : digits) + text;
    rest = higher;
  }
  return text;
}
