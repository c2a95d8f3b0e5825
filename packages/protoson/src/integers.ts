import { fitsUint64, type Input, readVarint } from "@binjson/core/internal";

const MAX_VARINT_SIZE = 10;

/** Reads the varint after an integer's tag: a number when safe, else a bigint. */
export function readMagnitude(input: Input): number | bigint {
  const start = input.offset;
  const magnitude = readVarint(input, MAX_VARINT_SIZE);
  if (typeof magnitude === "number" || fitsUint64(magnitude)) return magnitude;
  throw input.error("invalid", "an integer has more than 64 bits", start);
}

/** Unlike a minus sign, this never gives `-0`. */
export function negated(magnitude: number | bigint): number | bigint {
  return typeof magnitude === "number" ? 0 - magnitude : -magnitude;
}
