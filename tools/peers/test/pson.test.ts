import peer from "@as-com/pson";
import { decode, encode, ProgressivePair, StaticPair } from "@binjson/pson";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { toHex, utf8 } from "../../contract/kit/hex.ts";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

/** The first keys and strings of the data, with their duplicates. They are enough to need indexes of two bytes. */
function dictionaryFor(messages) {
  const strings = [];
  JSON.stringify(messages, (key, value) => {
    if (strings.length < 1000) strings.push(key, ...(typeof value === "string" ? [value] : []));
    return strings.length < 1000 ? value : undefined;
  });
  return strings;
}

describe.each([
  ["StaticPair", "no dictionary", StaticPair, () => []],
  ["StaticPair", "a dictionary", StaticPair, dictionaryFor],
  ["ProgressivePair", "no dictionary", ProgressivePair, () => []],
  ["ProgressivePair", "a dictionary", ProgressivePair, dictionaryFor],
])("beside the %s of @as-com/pson, with %s", (name, _, Pair, dictionaryOf) => {
  it.each(DOCUMENTS)("writes the same bytes for $name, and reads them", ({ messages }) => {
    const dictionary = dictionaryOf(messages);
    const ourPair = new Pair(dictionary);
    const theirPair = new peer[name](dictionary);
    for (const message of messages) {
      const theirs = theirPair.toBuffer(message);
      expectSameBytes(ourPair.encode(message), theirs);
      expectSameJson(ourPair.decode(theirs), message);
    }
  });
});

const theirs = (value) => new peer.StaticPair().toBuffer(value);
const readByPeer = (value) => new peer.StaticPair().decode(Buffer.from(encode(value)));

it("writes the same bytes as @as-com/pson for any text, safe integer or binary", () => {
  const unit = fc.oneof(
    fc.string({ unit: "binary", maxLength: 1 }),
    fc.constantFrom("\0", "\ufeff", "\ud83d", "\ude00"),
  );
  const values = fc.oneof(fc.string({ unit, size: "medium" }), fc.integer(), fc.maxSafeInteger(), fc.uint8Array());
  fc.assert(
    fc.property(fc.array(values), (value) => expectSameBytes(encode(value), theirs(value))),
    { seed: 1, numRuns: 500 },
  );
});

describe("where @as-com/pson differs", () => {
  it("writes 2 ** 53 as a float, where the peer writes a long", () => {
    expect([encode(2 ** 53), theirs(2 ** 53)].map(toHex)).toEqual(["fa0000005a", "f98080808080808020"]);
    expect(decode(theirs(2 ** 53))).toBe(2n ** 53n);
    expect(readByPeer(2 ** 53)).toBe(2 ** 53);
  });

  it("keeps 1e300, which the peer clamps to the largest long", () => {
    expect(decode(theirs(1e300))).toBe(2n ** 63n - 1n);
    expect(readByPeer(1e300)).toBe(1e300);
  });

  it("keeps -0, which the peer writes as 0", () => {
    expect(toHex(theirs(-0))).toBe("00");
    expect(readByPeer(-0)).toBe(-0);
  });

  it("writes a Date as its ISO string, where the peer writes an empty object", () => {
    const date = new Date(0);
    expect([encode(date), theirs(date)].map(toHex)).toEqual([`fc18${utf8(date.toISOString())}`, "f3"]);
  });

  it("reads the key __proto__, which the peer drops", () => {
    const value = JSON.parse('{"__proto__":1}');
    expect(Object.entries(decode(theirs(value)))).toEqual([["__proto__", 1]]);
    expect(Object.entries(readByPeer(value))).toEqual([]);
  });
});
