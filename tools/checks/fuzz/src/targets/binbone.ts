import { Block, codec, DecodeError, Decoder, QueueBuffer, type Type } from "@binjson/binbone";
import fc from "fast-check";
import { expectAgreement, outcomeOf } from "../outcome.ts";
import { bytes, listOf, objectOf, signed, split, text, unsigned } from "./fields.ts";
import type { Target } from "./target.ts";

const untyped = fc.oneof(text, signed(32), fc.double(), listOf(fc.boolean()), objectOf(bytes));

const [fields, values] = split<Type>({
  byte: ["byte", unsigned(8)],
  boolean: ["boolean", fc.boolean()],
  uInt: ["uInt", fc.bigInt(0n, 2n ** 70n)],
  int: ["int", fc.maxSafeInteger()],
  short: [{ type: "uInt", length: 2 }, unsigned(16)],
  long: [{ type: "int", length: 8 }, signed(48)],
  float: ["float", fc.float()],
  double: ["double", fc.double()],
  bytes: ["bytes", bytes],
  string: ["string", text],
  code: [{ type: "string", length: 2 }, fc.constantFrom("ab", "é")],
  array: ["array", listOf(untyped)],
  empties: [{ type: "array", valueType: { type: "bytes", length: 0 } }, listOf(fc.constant(new Uint8Array()))],
  object: [{ type: "object", valueType: "int" }, objectOf(signed(8))],
  map: [{ type: "map", keyType: "byte", valueType: "string" }, text.map((value) => new Map([[1, value]]))],
});

function* readRecords(input: Uint8Array, options: object): Generator<unknown> {
  const queue = new QueueBuffer(input);
  for (const decoder = new Decoder(queue, options); queue.length > 0; ) yield decoder.readRecord({ fields });
}

/** Adds a few bytes after each `truncated`, as a reader of a socket does. */
function* readAsItComes(input: Uint8Array, options: object): Generator<unknown> {
  const queue = new QueueBuffer();
  const decoder = new Decoder(queue, options);
  for (let offset = 0; offset < input.length || queue.length > 0; ) {
    try {
      yield decoder.readRecord({ fields });
    } catch (error) {
      if (!(error instanceof DecodeError) || error.code !== "truncated" || offset >= input.length) throw error;
      queue.write(input.subarray(offset, offset * 2 + 7));
      offset = offset * 2 + 7;
    }
  }
}

const typed: Target = {
  name: "binbone/typed",
  values,
  codec: {
    createEncoder: () => ({
      encode(value) {
        const block = new Block();
        block.writeRecord(value as Record<string, unknown>, { fields });
        return block.getData();
      },
    }),
    decodeMulti: readRecords,
    decode(input, options) {
      const records = [...readRecords(input, options)];
      if (records.length === 1) return records[0];
      throw new DecodeError("invalid", "not one record", 0);
    },
  },
  crossCheck(input, { whole }, options) {
    expectAgreement(
      "a growing queue",
      whole,
      outcomeOf(() => readAsItComes(input, options)),
    );
    const skipped = outcomeOf(function* () {
      const queue = new QueueBuffer(input);
      for (const decoder = new Decoder(queue, options); queue.length > 0; ) yield decoder.skipRecord({ fields });
    });
    if (!whole.error && (skipped.error || skipped.values.length !== whole.values.length)) {
      throw new Error(`skipping ends elsewhere: ${skipped.error?.message}`);
    }
  },
};

export const binboneTargets: Target[] = [{ name: "binbone/omit", codec, options: () => ({ nulls: "omit" }) }, typed];
