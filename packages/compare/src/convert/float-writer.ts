import { Float, type WireItem } from "@binjson/core";
import { bitsOf, numbersIn } from "../source/floats.ts";
import { replaceLeaves } from "../source/leaves.ts";

/** Fractions that an encoder with both widths writes in just this one. */
const STAND_INS = { 32: 0.5, 64: 0.1 };

/**
 * Writes each `Float` as a float, with an encoder that would make an integer of a whole one. The encoder is given a
 * fraction in its place, whose bytes are then overwritten, so no length around it changes.
 */
export function encodeWithFloats(
  message: unknown,
  encode: (value: unknown) => Uint8Array,
  inspect: (bytes: Uint8Array) => Iterable<WireItem>,
): Uint8Array {
  /** By their place among the numbers that equal a stand-in. */
  const floats = new Map<number, number>();
  let place = 0;
  const bytes = encode(
    replaceLeaves(message, (leaf) => {
      if (leaf instanceof Float) floats.set(place, leaf.value);
      const written = leaf instanceof Float ? STAND_INS[leaf.bits] : leaf;
      if (isStandIn(written)) place++;
      return written;
    }),
  );
  if (floats.size === 0) return bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  place = 0;
  for (const item of numbersIn(inspect(bytes))) {
    const value = isStandIn(item.value) ? floats.get(place++) : undefined;
    if (value === undefined) continue;
    const end = item.offset + item.size;
    // The stand-in shows the byte order.
    if (bitsOf(item) === 32) view.setFloat32(end - 4, value, view.getFloat32(end - 4, true) === item.value);
    else view.setFloat64(end - 8, value, view.getFloat64(end - 8, true) === item.value);
  }
  return bytes;
}

function isStandIn(value: unknown): boolean {
  return value === STAND_INS[32] || value === STAND_INS[64];
}
