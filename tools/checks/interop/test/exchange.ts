import { deepStrictEqual } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { it } from "vitest";
import { jsonValue, records, SEED } from "../../contract/test/arbitraries.ts";
import { DOCUMENTS } from "../../peers/test/documents.ts";

export const generate = (arbitrary, count = 2000) => fc.sample(arbitrary, { seed: SEED, numRuns: count });

/** Each batch travels as one array, since starting a peer costs more than its work. */
export const BATCHES = [
  { name: "generated values", messages: generate(jsonValue({ hasNull: true })) },
  { name: "generated records", messages: generate(records({ hasNull: true }), 50) },
  ...DOCUMENTS,
];

/** Sees `-0` but not the order of keys, and shows only the first item that differs. */
export function expectSameValue(actual, expected, path = "$") {
  if (isDeepStrictEqual(actual, expected)) return;
  if (actual && expected && typeof actual === "object" && typeof expected === "object") {
    for (const key of Object.keys(expected)) expectSameValue(actual[key], expected[key], `${path}/${key}`);
  }
  deepStrictEqual({ [path]: actual }, { [path]: expected });
}

/** JSON in which a language with two kinds of number finds a float wherever we write one. */
function typedJson(value) {
  if (Object.is(value, -0)) return "-0.0";
  if (typeof value === "number" && !Number.isSafeInteger(value)) return value.toExponential();
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(typedJson)}]`;
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${typedJson(item)}`)}}`;
}

// JSON is the other leg of each trip, because an echo would hide a mistake that our encoder and decoder share.

/** Declares a test for each batch, in which we encode and the peer decodes. */
export function peerReads(convert, notation, encode) {
  it.each(BATCHES)("reads our $name", ({ messages }) => {
    expectSameValue(JSON.parse(convert(notation, "json", encode(messages))), messages);
  });
}

/** Declares a test for each batch, in which the peer encodes and we decode. */
export function peerWrites(convert, notation, decode) {
  it.each(BATCHES)("writes $name that we read", ({ messages }) => {
    expectSameValue(decode(convert("json", notation, typedJson(messages))), messages);
  });
}
