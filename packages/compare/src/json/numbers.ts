import { Float } from "@binjson/core";
import { HighPrecisionNumber } from "@binjson/ubjson";

/** Every decimal with this many significant digits has a 64-bit float of its own. */
const SURE_DIGITS = 15;
/** As many as any printer needs to name one. */
const FLOAT_DIGITS = 17;
const MAX_PRECISION = 100;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** A number in JSON text that no 64-bit float gives back. */
export class LongDecimal extends HighPrecisionNumber {
  /** Whether rounding takes only its last digits: it is in a float's range, and no integer past 2^53. */
  get isNearFloat(): boolean {
    return isOrdinary(this.digits, Number(this.digits));
  }

  /** Whether it has no more digits than programs print for a float. */
  get passesForFloat(): boolean {
    return this.isNearFloat && significantDigits(this.digits).length <= FLOAT_DIGITS;
  }
}

/** The value of a number in JSON's syntax. With `exact`, `1.0` is a `Float`, and no digit is lost. */
export function numberOf(digits: string, exact = false): unknown {
  const nearest = Number(digits);
  if (isIntegerText(digits)) return Number.isSafeInteger(nearest) ? nearest : BigInt(digits);
  if (!exact) return nearest;
  if (!floatHolds(digits, nearest)) return new LongDecimal(digits);
  return Number.isInteger(nearest) ? new Float(nearest) : nearest;
}

/** Whether a fraction or an exponent in JSON's syntax is one way to print the float `nearest`. */
export function floatHolds(text: string, nearest: number): boolean {
  if (!Number.isFinite(nearest)) return false;
  if (String(nearest) === text) return true;
  const digits = significantDigits(text);
  if (nearest === 0) return digits === "";
  if (isOrdinary(text, nearest) && (digits.length <= SURE_DIGITS || significantDigits(String(nearest)) === digits))
    return true;
  return digits.length <= MAX_PRECISION && isRoundedFrom(nearest, digits);
}

/** At a tie, JavaScript rounds up, and C to the even digit. */
function isRoundedFrom(float: number, digits: string): boolean {
  if (significantDigits(float.toPrecision(digits.length)) === digits) return true;
  return digits.length >= FLOAT_DIGITS && significantDigits(float.toPrecision(MAX_PRECISION)) === `${digits}5`;
}

function isOrdinary(text: string, nearest: number): boolean {
  const size = Math.abs(nearest);
  return size >= SMALLEST_NORMAL && size < Infinity && (size <= Number.MAX_SAFE_INTEGER || /e/i.test(text));
}

function significantDigits(text: string): string {
  const digits = text.replace(/e.*|[-.]/gi, "");
  const first = digits.search(/[1-9]/);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return first < 0 ? "" : digits.slice(first, end);
}

export function isNumberText(text: string): boolean {
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/.test(text);
}

export function isIntegerText(text: string): boolean {
  return !/[.eE]/.test(text);
}
