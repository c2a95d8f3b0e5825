import peer from "@as-com/pson";
import { decode, Encoder, encode, ProgressivePair, StaticPair } from "@binjson/pson";
import fc from "fast-check";
import oldPeer from "pson";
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

/** JSON data without what the peer loses, which has tests of its own below. */
function messagesOf(integer) {
  const text = fc.oneof(fc.constantFrom("", "a", "id", "name", "größe"), fc.string({ unit: "grapheme" }));
  const fraction = fc.double({ min: -1e9, max: 1e9, noNaN: true, noInteger: true });
  const scalar = fc.oneof(
    fc.constantFrom(null, true, false, 0.5),
    fc.integer({ min: -130, max: 130 }),
    integer,
    fraction,
    text,
  );
  const key = text.filter((name) => !(name in Object.prototype));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      scalar,
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(key, tie("value"), { maxKeys: 4, noNullPrototype: true }),
    ),
  }));
  return fc.tuple(fc.array(key, { maxLength: 4 }), fc.array(value, { maxLength: 5 }));
}

describe.each([
  ["@as-com/pson", peer, fc.oneof(fc.integer(), fc.maxSafeInteger())],
  ["pson", oldPeer, fc.integer()],
])("beside %s", (_, library, integer) => {
  it.each([StaticPair, ProgressivePair])("%o exchanges generated messages both ways, in the same bytes", (Pair) => {
    const property = fc.property(messagesOf(integer), ([dictionary, messages]) => {
      const [ourPair, theirPair] = [new Pair(dictionary), new library[Pair.name]([...dictionary])];
      for (const message of messages) {
        const [ours, byteBuffer] = [ourPair.toBuffer(message), theirPair.encode(message)];
        expectSameBytes(ours, byteBuffer.toBuffer());
        expect([ourPair.decode(byteBuffer), theirPair.decode(ours)]).toEqual([message, message]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("writes back the Long and the ByteBuffer that the peer decodes", () => {
    const bytes = Buffer.from(encode([-(2n ** 62n) - 1n, Uint8Array.of(1, 2, 3), 1]));
    const value = new library.StaticPair().decode(bytes);
    expect([typeof value[0].low, typeof value[1].limit]).toEqual(["number", "number"]);
    expectSameBytes(encode(value), bytes);
  });

  it("reads one message after another from a ByteBuffer, and stays put at a bad one", () => {
    const source = new library.StaticPair().encode(0).clear().append("f601fd016102f601fe0004fe09", "hex").flip();
    const pair = new ProgressivePair();
    expect([pair.decode(source), pair.decode(source)]).toEqual([{ a: 1 }, { a: 2 }]);
    expect(() => pair.decode(source)).toThrow("no index 9");
    expect(source.remaining()).toBe(2);
  });

  it("appends to a ByteBuffer as the peer's Encoder does", () => {
    const written = [Encoder, library.Encoder].map((Class) => {
      const [encoder, target] = [new Class(["a"], true), new library.StaticPair().encode(0).clear()];
      return encoder
        .encode({ b: "a" }, encoder.encode({ b: 1 }, target))
        .flip()
        .toHex();
    });
    expect(written).toEqual(new Array(2).fill("f601fd016202f601fe01fe00"));
  });

  it("stays in step with the peer when its own dictionary is full", () => {
    const [ourPair, theirPair] = [new ProgressivePair([], { maxDictionarySize: 1 }), new library.ProgressivePair()];
    for (const message of [
      { a: 1, b: 2 },
      { b: "a", c: "b" },
    ])
      expect(theirPair.decode(ourPair.toBuffer(message))).toEqual(message);
  });
});

it("excludes the same keys as pson", () => {
  const [ours, original] = [ProgressivePair, oldPeer.ProgressivePair].map((Pair) => {
    const [pair, inner] = [new Pair(), { a: 1, b: 2 }];
    pair.exclude(inner);
    const first = pair.toBuffer({ a: inner, d: 1 });
    pair.include(inner);
    return [first, pair.toBuffer(inner)].map(toHex);
  });
  expect(ours).toEqual(original);
});

it("excludes an object's children too, as the manual of pson says and its code does not", () => {
  const written = [ProgressivePair, oldPeer.ProgressivePair].map((Pair) => {
    const [pair, value] = [new Pair(), { a: { b: 1 } }];
    pair.exclude(value);
    return toHex(pair.toBuffer(value));
  });
  expect(written).toEqual(["f601fc0161f601fc016202", "f601fc0161f601fd016202"]);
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
