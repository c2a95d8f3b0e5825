import type { Input } from "./input.ts";
import { narrow } from "./integers.ts";
import type { Output } from "./output.ts";

export function writeVarint(output: Output, value: number | bigint): void {
  if (typeof value === "bigint") {
    output.writeBytes(bigintToVarint(value));
    return;
  }
  let at = output.claim(varintSize(value));
  const { bytes } = output;
  let rest = value;
  for (; rest > 0x7fffffff; rest = Math.floor(rest / 0x80)) bytes[at++] = rest | 0x80;
  for (; rest >= 0x80; rest >>= 7) bytes[at++] = rest | 0x80;
  bytes[at] = rest;
}

export function writeTaggedVarint(output: Output, tag: number, value: number | bigint): void {
  if (typeof value !== "number" || value >= 0x200000) {
    output.writeU8(tag);
    writeVarint(output, value);
  } else if (value < 0x80) {
    output.writeTagged8(tag, value);
  } else if (value < 0x4000) {
    output.writeTagged16(tag, 0x80 | (value & 0x7f) | ((value >> 7) << 8), true);
  } else {
    const at = output.claim(4);
    const groups = 0x8080 | (value & 0x7f) | ((value & 0x3f80) << 1) | ((value >> 14) << 16);
    output.view.setInt32(at, tag | (groups << 8), true);
  }
}

/** A number when safe, else a bigint. Past `maxSize` bytes it is invalid. */
export function readVarint(input: Input, maxSize: number): number | bigint {
  const { bytes, offset: start } = input;
  const stop = Math.min(input.end, start + maxSize);
  // Four groups fit the engine's fast integers.
  let low = 0;
  for (let at = start, shift = 0; at < stop && shift < 28; shift += 7) {
    const byte = bytes[at++];
    low |= (byte & 0x7f) << shift;
    if (byte < 0x80) {
      input.offset = at;
      return low;
    }
  }
  return readLongVarint(input, stop, maxSize);
}

function readLongVarint(input: Input, stop: number, maxSize: number): number | bigint {
  const { bytes, offset: start } = input;
  let last = start;
  while (last < stop && bytes[last] >= 0x80) last++;
  if (last - start === maxSize) throw input.error("invalid", `a varint is longer than ${maxSize} bytes`);
  if (last === stop) throw input.truncationError();
  input.offset = last + 1;
  let value = 0;
  for (let at = last; at >= start; at--) value = value * 0x80 + (bytes[at] & 0x7f);
  return value <= Number.MAX_SAFE_INTEGER ? value : narrow(varintToBigint(bytes, start, last + 1));
}

/** A varint that counts bytes or items. One too large to be exact is also too large for any input. */
export function readVarintLength(input: Input): number {
  const first = input.readU8();
  if (first < 0x80) return first;
  input.offset--;
  return Number(readVarint(input, 10));
}

// Big varints pass through binary digits, because shifting a bigint once a group would take quadratic time.

/** The bytes that a safe, non-negative integer takes as a varint. */
export function varintSize(value: number): number {
  let size = 1;
  for (let bound = 0x80; value >= bound; bound *= 0x80) size++;
  return size;
}

export function bigintToVarint(value: bigint): Uint8Array {
  const bits = value.toString(2);
  const bytes = new Uint8Array(Math.ceil(bits.length / 7));
  for (let index = 0, end = bits.length; end > 0; index++, end -= 7) {
    bytes[index] = Number.parseInt(bits.slice(Math.max(0, end - 7), end), 2) | (end > 7 ? 0x80 : 0);
  }
  return bytes;
}

function varintToBigint(bytes: Uint8Array, start: number, end: number): bigint {
  let bits = "0b";
  for (let at = end - 1; at >= start; at--) bits += (bytes[at] | 0x80).toString(2).slice(1);
  return BigInt(bits);
}
