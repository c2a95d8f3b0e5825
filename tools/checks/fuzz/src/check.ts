import type { ChunkDecoder } from "@binjson/core";
import { costed } from "./cost.ts";
import { expectAgreement, failed, type Outcome, outcomeOf } from "./outcome.ts";
import type { Random } from "./random.ts";
import type { Target } from "./targets/target.ts";

function* chunksOf(input: Uint8Array, random: Random): Generator<Uint8Array> {
  const largest = random.pick([1, 3, 20, 500]);
  for (let offset = 0; offset < input.length; ) {
    const end = offset + 1 + random.below(largest);
    yield input.subarray(offset, end);
    offset = end;
  }
}

function* streamed(decoder: ChunkDecoder, chunks: Iterable<Uint8Array>): Generator<unknown> {
  for (const chunk of chunks) yield* decoder.feed(chunk);
  decoder.end();
}

async function checkArrayStream(stream: AsyncIterable<unknown>, single: Outcome): Promise<void> {
  const items: unknown[] = [];
  let outcome: Outcome = { values: [items] };
  try {
    for await (const item of stream) items.push(item);
  } catch (error) {
    outcome = failed([], error);
  }
  const [value] = single.values;
  // `maxEmptyItems` counts for each item here, and an array of bytes is binary to `decode`.
  if (single.error?.code === "limit" || value instanceof Uint8Array) return;
  if (single.error || Array.isArray(value)) expectAgreement("decodeArrayStream", single, outcome);
  else if (!outcome.error) throw new Error("decodeArrayStream reads what is no array");
}

/** Reads the input in every way, throws if they disagree or cost too much, and tells whether it was valid. */
export async function check(target: Target, input: Uint8Array, random: Random, isTimed: boolean): Promise<boolean> {
  const { codec, decodeArrayStream } = target;
  const options = (more?: object): object => ({ maxEmptyItems: 5000, ...target.options?.(), ...more });
  const whole = costed(input.length, isTimed, () => outcomeOf(() => codec.decodeMulti(input, options())));
  const fallback = outcomeOf(() => codec.decodeMulti(input, options({ compile: false })));
  expectAgreement("compile: false", whole, fallback, true);
  const decoder = codec.createStreamDecoder?.(options());
  // With two faults in one value, which is met first may depend on how much of it has come.
  if (decoder)
    expectAgreement(
      "the stream",
      whole,
      outcomeOf(() => streamed(decoder, chunksOf(input, random))),
    );

  const single = outcomeOf(() => [codec.decode(input, options())]);
  if (!single.error) expectAgreement("decode", whole, single, true);
  else if (!whole.error && whole.values.length === 1) throw new Error(`only decode fails: ${single.error.message}`);

  const tokens = outcomeOf(() => codec.inspect?.(input, options()) ?? []);
  if (tokens.error && !whole.error) throw new Error(`only the token reader fails: ${tokens.error.message}`);
  if (decodeArrayStream) await checkArrayStream(decodeArrayStream(chunksOf(input, random), options()), single);
  target.crossCheck?.(input, { single, whole }, options());
  return !whole.error;
}
