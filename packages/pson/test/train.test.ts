import { StaticPair, trainDictionary } from "@binjson/pson";
import { expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { keys, nullFields } from "../../../tools/checks/contract/kit/samples.ts";
import { INDEXED, MESSAGE } from "./manual.ts";
import { expectSent } from "./sent.ts";

const times = (count, value) => new Array(count).fill(value);

it("brings the manual's message to 59 bytes", () => {
  expect(new StaticPair(trainDictionary([MESSAGE])).encode(MESSAGE).length).toBe(INDEXED.length / 2);
});

it("picks keys and recurring values, the most frequent first", () => {
  const samples = [{ id: "x1", state: "open" }, { id: "x2", state: "open", note: "" }, { id: "x3", note: "" }, ["id"]];
  const dictionary = trainDictionary(samples);
  expect(dictionary).toEqual(["id", "state", "open", "note"]);
  expectSent(new StaticPair(dictionary), samples[0], "f602 fe00 fc027831 fe01 fe02");
});

it("picks by bytes saved when there is no room for all", () => {
  const samples = [...times(9, "a"), ...times(3, "ééé"), ...times(2, "a long string"), ...times(4, "abc")];
  expect(trainDictionary(samples, { maxDictionarySize: 2 })).toEqual(["ééé", "a long string"]);
});

it("gives the one-byte indexes to the most frequent, and longer ones only where they save bytes", () => {
  const frequent = keys(128);
  const samples = [...times(2, ["x".repeat(500), "y"]), ...times(3, frequent), { once: 1 }];
  expect(trainDictionary(samples)).toEqual([...frequent, "x".repeat(500)]);
});

it("gives keys that came once only the one-byte indexes that are left", () => {
  expect(trainDictionary([nullFields(1000), "a", "a"])).toEqual(["a", ...keys(127)]);
});

it("counts the strings that the encoder would write", () => {
  const sample = { gone: undefined, map: new Map([["__proto__", new Date(0)]]), bytes: new Uint8Array(2), secret: 1 };
  const replacer = (key, value) => (key === "secret" ? undefined : value);
  expect(trainDictionary([sample, sample], { replacer })).toEqual([new Date(0).toJSON(), "__proto__", "bytes", "map"]);
});

it.each([
  ["many", 140_000, ""],
  ["long", 200, "x".repeat(50_000)],
])("forgets strings that came once among too %s, and still finds those that recur", (_, count, padding) => {
  function* samples() {
    yield "first and last";
    for (let index = 0; index < count; index++) yield { id: padding + index };
    yield* ["first and last", "late", "late"];
  }
  expect(trainDictionary(samples())).toEqual(["id", "late"]);
});

it("gives an empty dictionary for no samples, and refuses what it cannot read", () => {
  expect(trainDictionary([])).toEqual([]);
  for (const samples of [undefined, null, "text", { a: 1 }])
    expect(() => trainDictionary(samples)).toThrow("iterable of sample");
  const cycle = [];
  cycle.push(cycle);
  expect(caught(() => trainDictionary([cycle])).code).toBe("cycle");
});
