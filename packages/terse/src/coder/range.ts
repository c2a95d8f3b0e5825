// What both sides of the range coder agree on. The range stays between 2^22 and 2^30, so all sums fit 31 bits.

export const FIRST_RANGE = 1 << 24;
/** At or below this, the range grows by a byte. */
export const LEAST_RANGE = 1 << 22;
/** One of more equal cases than this is coded in digits of `DIGIT`, the lowest first. */
export const MOST_CASES = 1 << 16;
export const DIGIT = 1 << 12;

/** A table, since `**` is slow, and not exact in every engine. */
export const POWERS_OF_TWO = /* @__PURE__ */ powers(2, 54);
export const POWERS_OF_TEN = /* @__PURE__ */ powers(10, 23);

function powers(base: number, count: number): number[] {
  const list = [1];
  while (list.length < count) list.push(list[list.length - 1] * base);
  return list;
}

/** For an integer from 0 to 2^53. */
export function bitLength(value: number): number {
  return value < 2 ** 32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / 2 ** 32);
}

/** The range after one more byte. As `range <<= 8` in a loop, the optimizer in Cloudflare's workerd gets it wrong. */
export function widened(range: number): number {
  return Math.imul(range, 256);
}
