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

export function varintToBigint(bytes: Uint8Array, start: number, end: number): bigint {
  let bits = "0b";
  for (let at = end - 1; at >= start; at--) bits += (bytes[at] | 0x80).toString(2).slice(1);
  return BigInt(bits);
}
