import { narrow, recognizeCopies } from "@binjson/core/internal";

/** A decimal number that neither `number` nor `bigint` holds exactly. It encodes back to the same digits. */
export class HighPrecisionNumber {
  static {
    recognizeCopies(HighPrecisionNumber, "HighPrecisionNumber");
  }

  /** The number in JSON's syntax. */
  readonly digits: string;

  constructor(digits: string) {
    this.digits = digits;
  }

  toString(): string {
    return this.digits;
  }
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

export function isJsonNumber(text: unknown): boolean {
  return typeof text === "string" && JSON_NUMBER.test(text);
}

/** The plainest exact value for text that passed `isJsonNumber`. */
export function parseHighPrecision(digits: string): number | bigint | HighPrecisionNumber {
  if (digits !== "-0" && !/[.eE]/.test(digits)) return narrow(BigInt(digits));
  const number = Number(digits);
  const form = normalForm(digits);
  const exact = Number.isFinite(number) && (normalForm(String(number)) === form || isExpansionOf(number, form));
  return exact ? number : new HighPrecisionNumber(digits);
}

/** Whether these are all the digits of the float, as py-ubjson writes a subnormal one. */
function isExpansionOf(float: number, form: string): boolean {
  // Each binary place adds more than half a digit, so short text is not worth many turns.
  for (let places = 0, scaled = float; places < 2 * form.length; places++, scaled *= 2) {
    if (Number.isInteger(scaled)) return normalForm(`${BigInt(scaled) * 5n ** BigInt(places)}e-${places}`) === form;
  }
  return false;
}

/** One spelling for each magnitude: the significant digits, and where the point stands. */
function normalForm(text: string): string {
  const [, whole, fraction = "", exponent = "0"] = JSON_NUMBER.exec(text) as RegExpExecArray;
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${digits.slice(first, end)}e${whole.length - first + Number(exponent)}`;
}
