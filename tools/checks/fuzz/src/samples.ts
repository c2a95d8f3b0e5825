import { inspect } from "node:util";
import { EncodeError } from "@binjson/core";
import fc from "fast-check";
import type { Target } from "./targets/target.ts";

const key = fc.oneof(
  fc.constantFrom("id", "name", "a", "ab", "", "0", "1000", "__proto__"),
  fc.string({ unit: "binary" }),
);

const leaf = fc.oneof(
  { weight: 3, arbitrary: fc.oneof(fc.integer({ min: -200, max: 300 }), fc.string(), key) },
  fc.constantFrom(null, true, false, undefined, /a+/g),
  fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.double(), fc.float()),
  fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 66n), fc.date({ noInvalidDate: true }), fc.uint8Array(), fc.int16Array()),
  fc.oneof(fc.string({ minLength: 250, maxLength: 270 }), fc.array(fc.double()), fc.array(fc.constant(true))),
);

export const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, leaf, tie("array"), tie("object"), tie("records"), tie("map")),
  array: fc.array(tie("value"), { maxLength: 4 }),
  object: fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }).map(Object.fromEntries),
  records: fc.array(fc.record({ id: fc.nat(), name: leaf }, { noNullPrototype: true }), { maxLength: 10 }),
  map: fc.array(fc.tuple(fc.oneof(key, leaf), leaf), { maxLength: 2 }).map((entries) => new Map(entries)),
}));

/** Long enough for a stream to skim the headers that it has met before. */
const longValue = fc.array(anyValue, { minLength: 1, maxLength: 4 }).map((values) => {
  const small = values.map((value) => (inspect(value, { depth: null }).length > 200 ? [[], { id: 1 }] : value));
  return Array.from({ length: 300 }, (_, index) => small[index % small.length]);
});
const anyMessage = fc.oneof({ weight: 30, arbitrary: anyValue }, longValue);

/** Valid inputs of one to three messages. Values that the format refuses are left out. */
export function validInputs(
  { codec, options, values = anyMessage }: Target,
  seed: number,
  count: number,
): Uint8Array[] {
  return fc.sample(fc.array(values, { minLength: 1, maxLength: 3 }), { seed, numRuns: count }).flatMap((messages) => {
    const encoder = codec.createEncoder(options?.());
    try {
      return [new Uint8Array(Buffer.concat(messages.map((message) => encoder.encode(message))))];
    } catch (error) {
      if (error instanceof EncodeError) return [];
      throw error;
    }
  });
}
