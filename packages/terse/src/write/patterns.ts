import type { Choice, Memory, TemplatePart } from "../model/places.ts";
import { MAX_DIGITS, MAX_RANGE, Part } from "../tags.ts";
import { echoOf } from "../templates.ts";

/** The values of a template's slots, by the index of their part. */
export type Slots = (string | number)[];

/** Up to this length, a loop compares faster than the runtime. */
const SHORT = 12;
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/iy;
const UUID_LENGTH = 36;

export function fitsCode({ alphabets }: Choice, text: string): boolean {
  if (alphabets.length !== text.length) return false;
  for (let index = 0; index < alphabets.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f || alphabets[index].ranks[code] === 0) return false;
  }
  return true;
}

/** Matches from left to right, and never goes back. */
export function fitsTemplate({ parts, value }: Choice, text: string, memory: Memory, slots: Slots): boolean {
  const end = value as string;
  let at = 0;
  for (let index = 0; index < parts.length && at >= 0; index++) {
    const part = parts[index];
    at = after(part.before, text, at);
    if (at < 0) return false;
    if (part.kind === Part.Echo) at = afterEcho(echoOf(part.place, memory), text, at);
    else if (part.kind === Part.Number) at = afterNumber(part, text, at, slots, index);
    else {
      const next = index + 1 < parts.length ? parts[index + 1] : undefined;
      const start = at;
      at = isUuid(text, at) ? at + UUID_LENGTH : afterWord(text, at, next?.kind === Part.Number && next.before === "");
      if (at === start) return false;
      slots[index] = text.slice(start, at);
    }
  }
  return at >= 0 && at + end.length === text.length && after(end, text, at) >= 0;
}

// Each of these gives the index after what it matched, or -1.

function after(literal: string, text: string, at: number): number {
  const { length } = literal;
  if (length === 0) return at;
  const last = length - 1;
  if (at + length > text.length || text.charCodeAt(at + last) !== literal.charCodeAt(last)) return -1;
  if (length > SHORT) return text.slice(at, at + length) === literal ? at + length : -1;
  for (let index = 0; index < last; index++) if (text.charCodeAt(at + index) !== literal.charCodeAt(index)) return -1;
  return at + length;
}

function afterEcho(echo: string | undefined, text: string, at: number): number {
  if (echo === undefined) return -1;
  const end = after(echo, text, at);
  // Half of a surrogate pair would reach the reader as U+FFFD.
  return end < 0 || splitsPair(text, at) || splitsPair(text, end) ? -1 : end;
}

function splitsPair(text: string, at: number): boolean {
  return at < text.length && text.charCodeAt(at) >> 10 === 0x37;
}

function afterNumber({ groups }: TemplatePart, text: string, start: number, slots: Slots, slot: number): number {
  let at = start;
  let number = 0;
  for (let index = 0; index < groups.length; index++) {
    const { before, width, least, radix } = groups[index];
    const first = after(before, text, at);
    if (first < 0) return -1;
    const stop = Math.min(text.length, first + (width || MAX_DIGITS));
    let value = 0;
    for (at = first; at < stop && isDigit(text.charCodeAt(at)); at++) value = value * 10 + text.charCodeAt(at) - 0x30;
    const isSpelledSo = width > 0 ? at === first + width : at === first + 1 || (at > first && text[first] !== "0");
    value -= least;
    if (!isSpelledSo || value < 0 || (index > 0 && value >= radix)) return -1;
    number = number * radix + value;
  }
  slots[slot] = number;
  return number <= MAX_RANGE ? at : -1;
}

function isUuid(text: string, at: number): boolean {
  if (at + UUID_LENGTH > text.length || text[at + 8] !== "-" || text[at + 23] !== "-") return false;
  UUID.lastIndex = at;
  return UUID.test(text);
}

/** Any other word is a run of letters, digits and all that is not ASCII. */
function afterWord(text: string, start: number, stopsAtDigit: boolean): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code) ? stopsAtDigit : code < 0x80 && ((code | 0x20) < 0x61 || (code | 0x20) > 0x7a)) break;
  }
  return at;
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
