/** Whether an integer type can hold the number. Not for `-0`, which would lose its sign. */
export function isInt32(value: number): boolean {
  return (value | 0) === value && !Object.is(value, -0);
}

/** Like `isInt32`, for every integer that comes back as the same number. */
export function isInteger(value: number): boolean {
  return Math.trunc(value) === value && Math.abs(value) < 2 ** 53 && !Object.is(value, -0);
}

export function fitsInt64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

export function fitsUint64(value: bigint): boolean {
  return BigInt.asUintN(64, value) === value;
}

/** A number where that is exact, else the bigint. */
export function narrow(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** Maps 0, -1, 1, -2 to 0, 1, 2, 3. */
export function zigzag(value: number | bigint): number | bigint {
  if (typeof value === "number" && Math.abs(value) < 2 ** 52) return value < 0 ? -2 * value - 1 : 2 * value;
  const big = BigInt(value);
  return big < 0n ? ~(big << 1n) : big << 1n;
}

export function unzigzag(value: number | bigint): number | bigint {
  if (typeof value === "number") return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  return narrow(value & 1n ? ~(value >> 1n) : value >> 1n);
}
