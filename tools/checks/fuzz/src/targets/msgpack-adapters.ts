import msgpack5 from "@binjson/msgpack/msgpack5";
import { decodeIter, type Options, Packr } from "@binjson/msgpack/msgpackr";
import fc from "fast-check";
import { expectAgreement, outcomeOf } from "../outcome.ts";
import { anyValue } from "../samples.ts";
import type { Target } from "./target.ts";

const moreTypes = fc.oneof(
  anyValue,
  anyValue.map((value) => [new Set([value]), new TypeError("bad", { cause: value })]),
  anyValue.map((value) => {
    const node = { value, again: value, self: {} };
    node.self = node;
    return node;
  }),
);

function msgpackrTarget(mode: string, options: Options, values = anyValue): Target {
  return {
    name: `msgpack/${mode}`,
    values,
    codec: {
      createEncoder: () => new Packr(options),
      decode: (input) => new Packr(options).unpack(input),
      *decodeMulti(input) {
        const values: unknown[] = [];
        const { error } = outcomeOf(() => {
          new Packr(options).unpackMultiple(input, (value) => void values.push(value));
          return [];
        });
        yield* values;
        if (error) throw error;
      },
    },
    crossCheck(input, { whole }) {
      const chunks = [input.subarray(0, input.length >> 1), input.subarray(input.length >> 1)];
      expectAgreement(
        "decodeIter",
        whole,
        outcomeOf(() => decodeIter(chunks, options)),
      );
    },
  };
}

/** It reads only the first value, so all that can go wrong here is an error of another type. */
const five = msgpack5();

export const adapterTargets: Target[] = [
  msgpackrTarget("msgpackr", { useRecords: false }),
  msgpackrTarget("msgpackr-clone", { structuredClone: true, useBigIntExtension: true }, moreTypes),
  {
    name: "msgpack/msgpack5",
    codec: {
      createEncoder: () => five,
      decode: (input) => five.decode(input),
      decodeMulti: (input) => [five.decode(input)],
    },
  },
];
