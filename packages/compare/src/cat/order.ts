// Compares values as they are printed, and numbers without rounding.
import { Float } from "@binjson/core";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { Fitter } from "../encode/fit.ts";
import { JSON_FORMAT } from "../formats/table.ts";
import { entriesOf, itemsOf } from "./paths.ts";

type Numeric = number | bigint | HighPrecisionNumber;

const speller = new Fitter(JSON_FORMAT, () => {});

/** A date or binary data as its text, and a float as its number. A container stays as it is. */
export function asPrinted(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof HighPrecisionNumber) return value;
  if (value instanceof Float) return value.value;
  return itemsOf(value) || entriesOf(value) ? value : speller.fit(value);
}

/** Below, at or above zero. It is `NaN` unless both are numbers or both are text. */
export function orderOf(left: unknown, right: unknown): number {
  const [a, b] = [asPrinted(left), asPrinted(right)];
  if (typeof a === "string" && typeof b === "string") return orderOfAlike(a, b);
  if (!isNumeric(a) || !isNumeric(b)) return Number.NaN;
  if (typeof a !== "object" && typeof b !== "object") return orderOfAlike(a, b);
  return orderOfDecimals(decimalOf(a), decimalOf(b));
}

/** The order of keys does not count. */
export function areEqual(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== "object" && typeof left === typeof right) return false;
  const [a, b] = [asPrinted(left), asPrinted(right)];
  const [items, otherItems] = [itemsOf(a), itemsOf(b)];
  if (items && otherItems) {
    return items.length === otherItems.length && Array.from(items).every((item, at) => areEqual(item, otherItems[at]));
  }
  const [fields, otherFields] = [entriesOf(a), entriesOf(b)].map((entries) => entries && new Map(entries));
  if (!fields || !otherFields) return orderOf(a, b) === 0;
  return fields.size === otherFields.size && [...fields].every(([key, item]) => areEqual(item, otherFields.get(key)));
}

function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint" || value instanceof HighPrecisionNumber;
}

/** JavaScript compares a number with a bigint exactly. */
function orderOfAlike<Value extends string | number | bigint>(a: Value, b: Value): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a <= b ? 0 : Number.NaN;
}

/** The number `sign × 0.digits × 10^exponent`. */
interface Decimal {
  sign: number;
  exponent: number;
  digits: string;
}

function decimalOf(value: Numeric): Decimal {
  if (typeof value === "number" && !Number.isFinite(value)) {
    return { sign: Math.sign(value), exponent: Number.POSITIVE_INFINITY, digits: "" };
  }
  const text = typeof value === "number" && Number.isInteger(value) ? String(BigInt(value)) : String(value);
  const [, minus, whole, fraction = "", power = "0"] = /^(-?)(\d*)(?:\.(\d*))?(?:e(.*))?$/i.exec(text) as string[];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, exponent: 0, digits: "" };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  return { sign: minus ? -1 : 1, exponent: whole.length - first + Number(power), digits: all.slice(first, end) };
}

function orderOfDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  return a.sign * (orderOfAlike(a.exponent, b.exponent) || orderOfAlike(a.digits, b.digits));
}
