import type { Input } from "./input.ts";
import type { Output } from "./output.ts";

export function writeTagged64(output: Output, tag: number, value: number | bigint, littleEndian: boolean): void {
  output.writeU8(tag);
  write64(output, value, littleEndian);
}

export function write64(output: Output, value: number | bigint, littleEndian: boolean): void {
  const at = output.claim(8);
  if (typeof value === "bigint") {
    output.view.setBigUint64(at, value, littleEndian);
  } else {
    output.view.setUint32(littleEndian ? at : at + 4, value, littleEndian);
    output.view.setUint32(littleEndian ? at + 4 : at, Math.floor(value / 2 ** 32), littleEndian);
  }
}

/** A number when safe, else a bigint. */
export function read64(input: Input, signed: boolean, littleEndian: boolean): number | bigint {
  const { view } = input;
  const at = input.take(8);
  const high = view.getInt32(littleEndian ? at + 4 : at, littleEndian);
  const value = (signed ? high : high >>> 0) * 2 ** 32 + view.getUint32(littleEndian ? at : at + 4, littleEndian);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  return signed ? view.getBigInt64(at, littleEndian) : view.getBigUint64(at, littleEndian);
}
