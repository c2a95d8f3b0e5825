/** As many significant digits as any printer needs to name one 64-bit float. */
const FLOAT_DIGITS = 17;
const MAX_PRECISION = 100;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** Whether `nearest` is the number that a fraction or an exponent in JSON's syntax stands for. */
export function floatHolds(text: string, nearest: number): boolean {
  if (!Number.isFinite(nearest)) return false;
  const digits = significantDigits(text);
  if (nearest === 0) return digits === "";
  const size = Math.abs(nearest);
  const spellsLargeInteger = size > Number.MAX_SAFE_INTEGER && !/e/i.test(text);
  if (digits.length <= FLOAT_DIGITS && size >= SMALLEST_NORMAL && !spellsLargeInteger) return true;
  return digits.length <= MAX_PRECISION && significantDigits(nearest.toPrecision(digits.length)) === digits;
}

function significantDigits(text: string): string {
  const digits = text.replace(/e.*|[-.]/gi, "");
  const first = digits.search(/[1-9]/);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return first < 0 ? "" : digits.slice(first, end);
}

export function isIntegerText(text: string): boolean {
  return !/[.eE]/.test(text);
}
