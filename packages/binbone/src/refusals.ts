import { Refusal, typeName } from "@binjson/core/internal";
import { FORMAT } from "./tags.ts";

export function refusedNull(): Refusal {
  const advice = 'the format has none: replace it, or pass nulls: "omit" to drop the properties that hold one';
  return new Refusal("unsupported", "null", advice);
}

export function missingValue(): Refusal {
  const advice = "the format has no null, and only a property can be left out: replace it or remove it";
  return new Refusal("unsupported", "null, undefined, a function or a symbol", advice);
}

export function wrongType(value: unknown, expected: string): Refusal {
  if (value === null) return refusedNull();
  if (value === undefined) return missingValue();
  return new Refusal(
    "unsupported",
    `a value of type ${typeName(value)} as ${expected}`,
    "convert it or change the type",
  );
}

/** What a caller gets to see of anything that was thrown while writing. */
export function asError(thrown: unknown): unknown {
  return thrown instanceof Refusal ? thrown.toError(FORMAT.name) : thrown;
}

export function longInteger(): Refusal {
  return new Refusal("range", "an integer of so many digits", "raise maxVarintLength on both sides");
}
