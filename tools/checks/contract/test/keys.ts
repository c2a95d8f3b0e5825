// Keys that are hard on an encoder or a decoder.
import { Float } from "@binjson/core";
import fc from "fast-check";
import { collidingInt32 } from "../../fuzz/src/hostile/colliding.ts";
import { range } from "./helpers.ts";

/** V8 gives all strings of this length one hash. */
export const longKey = (index) => String(index).padStart(16_400, "k");
export const withLongKeys = (count) => Object.fromEntries(range(count, (index) => [longKey(index), index]));
export const withCollidingNumbers = (count) => new Map(range(count, (index) => [collidingInt32(index), index]));

const spellingsOf = (number) => [
  number,
  new Float(number),
  new Float(number, 32),
  Object(number),
  { toJSON: () => number },
  String(number),
  ...(Number.isInteger(number) ? [BigInt(number)] : []),
];

/** The keys of each family are distinct in a `Map`, and some would be read as one. */
const FAMILIES = [
  ...[0, 1, 64, -33, 0.5, 2 ** 31, 2 ** 40, 2 ** 60, Number.NaN].map(spellingsOf),
  [0, new Float(-0), false, ""],
  ["a", Object("a"), { toJSON: () => "a" }, Uint8Array.of(0x61), ["a"]],
  ["\ud800", "\udc00", "\ufffd", "?"],
  [null, undefined, "null"],
  range(4, () => ({ a: 1 })),
  [[], [], new Date(0), new Date(0), Uint8Array.of(1), Uint8Array.of(1)],
];

export const lookalikeKeys = fc
  .constantFrom(...FAMILIES)
  .chain((family) => fc.shuffledSubarray(family, { minLength: 2, maxLength: 3 }))
  .map((keys) => new Map(keys.map((key, index) => [key, index])));
