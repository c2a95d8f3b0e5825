// What the methods that are told a number's type accept for it. Each refuses what the type would change.
import { narrow, Refusal } from "@binjson/core/internal";
import { wrongType } from "./refusals.ts";

/** An integer of any size. A string, or an object such as jsbn's, spells it in decimal digits. */
export type Integer = number | bigint | string | { toString(): string };

/** A number when safe, else a bigint. With `bits`, it must fit that many. */
export function toInteger(value: unknown, signed: boolean, bits?: number): number | bigint {
  const integer = Number.isSafeInteger(value) ? (value as number) : narrow(toBigInt(value));
  if (!signed && integer < 0) throw new Refusal("range", "a negative number as unsigned", "use a signed type");
  const bound = bits === undefined ? undefined : 2 ** (signed ? bits - 1 : bits);
  if (bound === undefined || (integer >= -bound && integer < bound)) return integer;
  throw new Refusal("range", `an integer past ${bits} bits`, "use a wider type");
}

function toBigInt(value: unknown): bigint {
  if (typeof value === "bigint" || Number.isInteger(value)) return BigInt(value as number | bigint);
  if (typeof value === "number") throw new Refusal("range", `${value} as an integer`, "round it or use a double");
  const spellsItself = typeof value === "string" || (value instanceof Object && !Array.isArray(value));
  if (spellsItself && /^[+-]?\d+$/.test(String(value))) return BigInt(String(value));
  throw wrongType(value, "an integer");
}

export function toDouble(value: unknown): number {
  if (typeof value === "number") return value;
  // The keys of an object that is written as a map are strings.
  if (typeof value === "string" && String(Number(value)) === value) return Number(value);
  throw wrongType(value, "a floating-point number");
}

/** Whoever asks for a float asks for rounding, but not for a finite number to turn infinite. */
export function toFloat(value: unknown): number {
  const number = toDouble(value);
  if (Number.isFinite(Math.fround(number)) || !Number.isFinite(number)) return number;
  throw new Refusal("range", `${number} as a float`, "use a double");
}
