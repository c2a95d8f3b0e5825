import { Float, type WireItem } from "@binjson/core";
import { type BinaryFormat, readsFloats } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import { decodingOf } from "./decode.ts";
import { replaceLeaves } from "./leaves.ts";

const FLOAT_BITS: Record<string, 32 | 64 | undefined> = { float32: 32, float: 32, float64: 64, double: 64 };

/** The width of an item that is a float on the wire. */
function bitsOf({ type }: WireItem): 32 | 64 | undefined {
  return FLOAT_BITS[type];
}

/** Gives a function that makes a `Float` of each float in a message whose number alone would not tell its type. */
export function floatMarker(side: Side<BinaryFormat>): (value: unknown, bytes: Uint8Array) => unknown {
  const { codec, options } = decodingOf(side);
  if (readsFloats(side.format)) {
    // The decoder has left plain what its own encoder would write alike, which another one might not.
    const narrows = side.format.fractions === undefined;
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

function* numbersIn(items: Iterable<WireItem>): Generator<WireItem, undefined> {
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
