import type { DecodeError } from "@binjson/core";
import type { Input } from "@binjson/core/internal";

/** The entry of a table that the input refers to. */
export function entryAt<Entry>(input: Input, table: readonly Entry[], index: number, name: string): Entry {
  const entry = table[index];
  if (entry === undefined) throw noSuchEntry(input, name, index);
  return entry;
}

export function noSuchEntry(input: Input, name: string, index: number): DecodeError {
  return input.error("invalid", `there is no ${name} ${index}`);
}

export function countsDisagree(input: Input): DecodeError {
  return input.error("invalid", "the counts of the columns disagree");
}

export function tooManyBits(input: Input): DecodeError {
  return input.error("invalid", "an integer has more than 53 bits");
}
