import { Readable } from "node:stream";
import fc from "fast-check";

export const SEEDED = { seed: 5, numRuns: 100 };

/** Without -0 and NaN's other spellings, which the peers write in their own way. */
export const numbers = fc.oneof(
  fc.integer({ min: -200, max: 300 }),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.integer().map((cents) => cents / 100),
  fc.oneof(fc.float({ noNaN: true }), fc.double({ noNaN: true })).map((number) => number + 0),
);
export const dates = fc.date({ min: new Date(-1e14), max: new Date(1e14), noInvalidDate: true });

const keys = fc.constantFrom("a", "b", "name", "é", "a rather long key, past thirty-one bytes");

/** Nested arrays, objects and maps of what every peer holds, and of further leaves. */
export function valuesOf(...leaves) {
  const binary = fc.uint8Array({ maxLength: 300, size: "max" }).map((bytes) => Buffer.from(bytes));
  const text = fc.string({ unit: "grapheme", maxLength: 80, size: "max" });
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constantFrom(null, true, false), numbers, text, binary, ...leaves),
      fc.array(tie("value"), { maxLength: 5 }),
      fc.dictionary(keys, tie("value"), { noNullPrototype: true }),
      fc.array(fc.tuple(fc.nat(200), tie("value")), { minLength: 1, maxLength: 3 }).map((pairs) => new Map(pairs)),
    ),
  })).value;
}

/** All that a Node transform gives for these inputs. */
export async function throughStream(inputs, transform) {
  const outputs = [];
  for await (const output of Readable.from(inputs).pipe(transform)) outputs.push(output);
  return outputs;
}
