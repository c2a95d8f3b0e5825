import { DecodeError } from "@binjson/core";
import { isSame } from "./same.ts";

export interface Outcome {
  values: unknown[];
  error?: DecodeError;
}

/** Any error but a `DecodeError` is a fault, and passes through. */
export function failed(values: unknown[], error: unknown): Outcome {
  if (error instanceof DecodeError) return { values, error };
  throw error;
}

export function outcomeOf(read: () => Iterable<unknown>): Outcome {
  const values: unknown[] = [];
  try {
    for (const value of read()) values.push(value);
    return { values };
  } catch (error) {
    return failed(values, error);
  }
}

export function expectAgreement(way: string, whole: Outcome, other: Outcome, sameError = false): void {
  const errors = `${whole.error?.message ?? "no error"} / ${other.error?.message ?? "no error"}`;
  const errorsAgree = sameError ? whole.error?.message === other.error?.message : !whole.error === !other.error;
  if (!errorsAgree) throw new Error(`${way} ends differently: ${errors}`);
  if (!isSame(whole.values, other.values)) throw new Error(`${way} gives other values: ${errors}`);
}
