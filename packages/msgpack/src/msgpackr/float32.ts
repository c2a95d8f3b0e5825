/** For `useFloat32`: every float takes 64 bits. */
export const NEVER = 0;
/** For `useFloat32`: floats take 32 bits, and so may be rounded. */
export const ALWAYS = 1;
/** For `useFloat32`: like `ALWAYS`, and reading rounds to the decimal digits that 32 bits hold. */
export const DECIMAL_ROUND = 3;
/** For `useFloat32`: a float takes 32 bits only if `DECIMAL_ROUND`'s reading gives it back. */
export const DECIMAL_FIT = 4;

/** The values of the option `useFloat32`. */
export const FLOAT32_OPTIONS = { NEVER, ALWAYS, DECIMAL_ROUND, DECIMAL_FIT } as const;
export type FLOAT32_OPTIONS = (typeof FLOAT32_OPTIONS)[keyof typeof FLOAT32_OPTIONS];

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));
const scales: number[] = [];

/** The power of ten that makes an integer of the digits that a float32 of this size holds. msgpackr fixes the formula. */
function scaleOf(value: number): number {
  bits.setFloat32(0, value);
  const exponent = (bits.getUint16(0) >> 7) & 0xff;
  scales[exponent] ??= Number(`1e${Math.floor(45.15 - exponent * 0.30103)}`);
  return scales[exponent];
}

/** Rounds to the decimal digits that a float32 holds. */
export function roundFloat32(value: number): number {
  const scale = scaleOf(value);
  const digits = Math.floor(Math.abs(value) * scale + 0.5);
  return (value < 0 && digits > 0 ? -digits : digits) / scale;
}

/** Whether a number that is no 32-bit integer is written as a float32. */
export function takesFloat32(value: number, mode: FLOAT32_OPTIONS): boolean {
  if (!(value >= -(2 ** 31) && value < 2 ** 32)) return false;
  if (mode !== DECIMAL_FIT) return true;
  return Number.isInteger(value * scaleOf(value)) && roundFloat32(Math.fround(value)) === value;
}
