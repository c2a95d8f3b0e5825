import { Float, type WireItem } from "@binjson/core";
import type { BinaryFormatName } from "../measure/formats.ts";
import { familyOf } from "./codec-options.ts";
import { decodingOf } from "./decode.ts";
import { replaceLeaves } from "./leaves.ts";
import type { Side } from "./shared.ts";

const FLOAT_BITS: Record<string, 32 | 64 | undefined> = { float32: 32, float: 32, float64: 64, double: 64 };

/** The width of an item that is a float on the wire. */
export function bitsOf({ type }: WireItem): 32 | 64 | undefined {
  return FLOAT_BITS[type];
}

/** Whether the format's own codec reads and writes a `Float`. */
export function knowsFloat(format: BinaryFormatName): boolean {
  return ["msgpack", "ubjson", "columns"].includes(familyOf(format));
}

/** Gives a function that makes a `Float` of each float in a message whose number alone would not tell its type. */
export function floatMarker(side: Side<BinaryFormatName>): (value: unknown, bytes: Uint8Array) => unknown {
  const { codec, options } = decodingOf(side);
  if (knowsFloat(side.format)) {
    // The decoder has left plain what its own encoder would write alike, which another one might not.
    const narrows = familyOf(side.format) === "ubjson";
    const mark = (leaf: unknown): unknown =>
      typeof leaf === "number" && !isSafeInteger(leaf) && isAmbiguous(leaf)
        ? new Float(leaf, narrows && Math.fround(leaf) === leaf ? 32 : 64)
        : leaf;
    return (value) => replaceLeaves(value, mark);
  }
  const probe = codec.createEncoder(options);
  const isOnlySpelling = (value: number): boolean =>
    Number.isInteger(value) &&
    Math.abs(value) >= 2 ** 31 &&
    Math.abs(value) <= 2 ** 64 &&
    [...codec.inspect(probe.encode(nearestSafe(value)), options)].some(bitsOf);
  return (value, bytes) => {
    const numbers = numbersIn(codec.inspect(bytes, options));
    return replaceLeaves(value, (leaf) => {
      if (typeof leaf !== "number") return leaf;
      const item = numbers.next().value;
      const bits = item && Object.is(item.value, leaf) && bitsOf(item);
      // Where the format writes an integer this large as a float, that is what it stands for.
      return bits && isAmbiguous(leaf) && !isOnlySpelling(leaf) ? new Float(leaf, bits) : leaf;
    });
  };
}

export function* numbersIn(items: Iterable<WireItem>): Generator<WireItem, undefined> {
  for (const item of items) if (item.kind === "scalar" && typeof item.value === "number") yield item;
}

function nearestSafe(integer: number): number {
  return Math.max(Number.MIN_SAFE_INTEGER, Math.min(integer, Number.MAX_SAFE_INTEGER));
}

function isSafeInteger(value: number): boolean {
  return Number.isSafeInteger(value) && !Object.is(value, -0);
}

/** Any other number is a 64-bit float in every format. */
function isAmbiguous(value: number): boolean {
  return Number.isInteger(value) || Math.fround(value) === value;
}
