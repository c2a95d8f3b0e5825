import { DecodeError } from "@binjson/core";
import type { Random } from "./random.ts";
import { isSame } from "./same.ts";
import type { Target } from "./targets.ts";

interface Outcome {
  values: unknown[];
  error?: DecodeError;
}

/** Any error but a `DecodeError` is a fault, and passes through. */
function outcomeOf(read: () => Iterable<unknown>): Outcome {
  const values: unknown[] = [];
  try {
    for (const value of read()) values.push(value);
    return { values };
  } catch (error) {
    if (error instanceof DecodeError) return { values, error };
    throw error;
  }
}

function* streamed({ codec }: Target, options: object, input: Uint8Array, random: Random): Generator<unknown> {
  const decoder = codec.createStreamDecoder(options);
  const largest = random.pick([1, 3, 20, 500]);
  for (let offset = 0; offset < input.length; ) {
    const end = offset + 1 + random.below(largest);
    yield* decoder.feed(input.subarray(offset, end));
    offset = end;
  }
  decoder.end();
}

function expectAgreement(way: string, whole: Outcome, other: Outcome, sameError: boolean): void {
  const errors = `${whole.error?.message ?? "no error"} / ${other.error?.message ?? "no error"}`;
  const errorsAgree = sameError ? whole.error?.message === other.error?.message : !whole.error === !other.error;
  if (!errorsAgree) throw new Error(`${way} ends differently: ${errors}`);
  if (!isSame(whole.values, other.values)) throw new Error(`${way} gives other values: ${errors}`);
}

/** Reads the input in every way, throws if they disagree, and tells whether it was valid. */
export function check(target: Target, input: Uint8Array, random: Random): boolean {
  const { codec } = target;
  const options = (more?: object): object => ({ maxEmptyItems: 5000, ...target.options?.(), ...more });
  const whole = outcomeOf(() => codec.decodeMulti(input, options()));
  const fallback = outcomeOf(() => codec.decodeMulti(input, options({ compile: false })));
  expectAgreement("compile: false", whole, fallback, true);
  // With two faults in one value, which is met first may depend on how much of it has come.
  expectAgreement(
    "the stream",
    whole,
    outcomeOf(() => streamed(target, options(), input, random)),
    false,
  );

  const single = outcomeOf(() => [codec.decode(input, options())]);
  if (!single.error) expectAgreement("decode", whole, single, true);
  else if (!whole.error && whole.values.length === 1) throw new Error(`only decode fails: ${single.error.message}`);

  const tokens = outcomeOf(() => codec.inspect(input, options()));
  if (tokens.error && !whole.error) throw new Error(`only the token reader fails: ${tokens.error.message}`);
  target.crossCheck?.(input, single.error ? undefined : { value: single.values[0] });
  return !whole.error;
}
