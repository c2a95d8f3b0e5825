import { exclude, include, ProgressivePair, StaticPair } from "@binjson/pson";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { expectSent } from "./sent.ts";

function learned(pair, value) {
  pair.encode(value);
  return pair.exportDictionary().sent;
}

describe("a pair's exclude", () => {
  it("spells out new keys at any depth, uses known ones, and learns again afterwards", () => {
    const pair = new ProgressivePair();
    const scores = { a: 1, b: [{ c: 1 }] };
    pair.exclude(scores);
    expectSent(pair, { a: scores, d: 1 }, "f602 fd0161 f602 fe0002 fc0162 f701 f601 fc016302 fd016402");
  });

  it("is undone by include, and binds no other pair", () => {
    const [pair, value] = [new ProgressivePair(), { a: 1 }];
    pair.exclude(value);
    expect([learned(pair, value), learned(new ProgressivePair(), value)]).toEqual([[], ["a"]]);
    pair.include(value);
    expect(learned(pair, value)).toEqual(["a"]);
  });

  it("leaves no mark, so the object may be frozen", () => {
    const [pair, open, frozen] = [new ProgressivePair(), { a: 1 }, Object.freeze({ b: 1 })];
    for (const value of [open, frozen, null, 1]) pair.exclude(value);
    expect([Reflect.ownKeys(open), learned(pair, [open, frozen])]).toEqual([["a"], []]);
  });

  describe.each([
    ["no replacer", undefined],
    ["a replacer", (_, value) => value],
  ])("with %s", (_, replacer) => {
    it.each([
      ["an object", { x: { y: 1 } }],
      ["an array", [{ x: 1 }]],
      ["a Map", new Map([["x", 1]])],
      ["what toJSON gives", { toJSON: () => ({ x: 1 }) }],
    ])("covers %s, at the root and below", (_, value) => {
      const pair = new ProgressivePair([], { replacer });
      pair.exclude(value);
      expect([learned(pair, value), learned(pair, { a: [value], b: 1 })]).toEqual([[], ["a", "b"]]);
    });
  });

  it("ends with a message that fails inside the object", () => {
    const [pair, bad] = [new ProgressivePair(), { x: new Set() }];
    pair.exclude(bad);
    expect(caught(() => pair.encode({ a: bad })).path).toBe("$.a.x");
    expect(learned(pair, { b: 1 })).toEqual(["b"]);
  });

  it("changes nothing for a StaticPair", () => {
    const [pair, value] = [new StaticPair(["a"]), { a: 1 }];
    pair.exclude(value);
    expectSent(pair, value, "f601 fe00 02");
  });
});

it.each([
  ["the module's", (_, value) => include(value)],
  ["a pair's", (pair, value) => pair.include(value)],
])("the module's exclude binds every pair, until %s include", (_, undo) => {
  const [pair, value] = [new ProgressivePair(), Object.freeze({ a: 1 })];
  exclude(value);
  expect(learned(pair, value)).toEqual([]);
  undo(pair, value);
  expect(learned(pair, value)).toEqual(["a"]);
});
