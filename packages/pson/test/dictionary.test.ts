import { Decoder, decode, decodeMulti, Encoder, encode, ProgressivePair, StaticPair } from "@binjson/pson";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/contract/kit/hex.ts";
import { keys } from "../../../tools/contract/kit/samples.ts";

/** A pair keeps a dictionary for each direction, so it can stand for both ends. */
function expectSent(pair, value, bytes, received = value) {
  expect(toHex(pair.encode(value))).toBe(hex(bytes));
  expect(pair.decode(fromHex(bytes))).toStrictEqual(received);
}

describe("StaticPair", () => {
  it("writes keys and values that it knows as their index, and learns no others", () => {
    const pair = new StaticPair(["a", "b"]);
    for (let round = 0; round < 2; round++) expectSent(pair, { a: "b", c: "d" }, "f602 fe00 fe01 fc0163 fc0164");
  });

  it.each([[undefined], [null], [[]]])("spells everything out with the dictionary %j", (dictionary) => {
    expectSent(new StaticPair(dictionary), { a: 1 }, "f601 fc0161 02");
  });

  it("writes an index past 127 as a varint", () => {
    const dictionary = keys(129);
    expectSent(new StaticPair(dictionary), dictionary.slice(127), "f702 fe7f fe8001");
  });

  it("writes the later index of a duplicate, and reads both", () => {
    const pair = new StaticPair(["a", "b", "a", "c"]);
    expectSent(pair, ["a", "c"], "f702 fe02 fe03");
    expect(pair.decode(fromHex("fe00"))).toBe("a");
  });

  it("takes the names on Object.prototype for ordinary strings", () => {
    expectSent(new StaticPair(["a"]), ["constructor"], "f701 fc0b636f6e7374727563746f72");
    expectSent(new StaticPair(["__proto__"]), JSON.parse('{"__proto__":1}'), "f601 fe00 02");
  });

  it("reads an index by its own dictionary, whatever other pairs have read", () => {
    for (let round = 0; round < 50; round++) {
      for (const key of ["a", "b"]) expectSent(new StaticPair([key]), { [key]: 1 }, "f601 fe00 02");
    }
  });

  it("forgets what a message added when the call ends", () => {
    const pair = new StaticPair(["a"]);
    expect(pair.decode(fromHex("f702 fd0162 fe01"))).toEqual(["b", "b"]);
    expect(caught(() => pair.decode(fromHex("fe01"))).code).toBe("invalid");
  });

  it("passes its options to both directions", () => {
    const pair = new StaticPair([], { maxDepth: 1 });
    expect(caught(() => pair.encode([[]])).code).toBe("depth");
    expect(caught(() => pair.decode(fromHex("f701 f4"))).code).toBe("depth");
  });
});

describe("ProgressivePair", () => {
  it("sends the manual's example in 103 bytes, and again in 59", () => {
    const value = {
      hello: "world!",
      time: 1234567890,
      float: 0.01234,
      boolean: true,
      otherbool: false,
      null: null,
      obj: { what: "that" },
      arr: [1, 2, 3],
    };
    const pair = new ProgressivePair();
    const first = pair.encode(value);
    expect(first.length).toBe(103);
    expect(pair.decode(first)).toStrictEqual(value);
    expectSent(
      pair,
      value,
      "f608fe00fc06776f726c6421fe01f8a48bb09909fe02fbf60b76c3b645893ffe03f1fe04f2fe05f0fe06f601fe07fc0474686174fe08f703020406",
    );
  });

  it("learns keys only, after its initial entries, and looks values up too", () => {
    const pair = new ProgressivePair(["z", "z"]);
    expectSent(pair, { a: "b" }, "f601 fd0161 fc0162");
    expectSent(pair, ["a", "b", "z"], "f703 fe02 fc0162 fe01");
  });

  it("uses a key later in the message that taught it", () => {
    expectSent(new ProgressivePair(), { a: { a: "a" } }, "f601 fd0161 f601 fe00 fe00");
  });

  it("does not send by what it received", () => {
    const pair = new ProgressivePair();
    pair.decode(fromHex("f601 fd0161 02"));
    expect(toHex(pair.encode({ a: 1 }))).toBe("f601fd016102");
  });

  it("does not learn the key of a property that is left out", () => {
    const pair = new ProgressivePair();
    expectSent(pair, { a: undefined, b: 1 }, "f601 fd0162 02", { b: 1 });
    expectSent(pair, { a: 1, b: 1 }, "f602 fd0161 02 fe00 02");
  });

  it("keeps the dictionary unchanged when an encode fails", () => {
    const pair = new ProgressivePair();
    expectSent(pair, { a: 1 }, "f601 fd0161 02");
    expect(caught(() => pair.encode({ b: 1, c: new Set() })).path).toBe("$.c");
    const failing = {
      toJSON() {
        throw new Error("mine");
      },
    };
    expect(() => pair.encode({ b: 1, c: failing })).toThrow("mine");
    expectSent(pair, { c: 1, b: "c", a: 1 }, "f603 fd0163 02 fd0162 fe01 fe00 02");
  });

  it.each([
    ["truncated", "f602 fd0178 02"],
    ["invalid", "f601 fd0178 fe09"],
    ["trailing", "f601 fd0178 02 00"],
  ])("keeps the dictionary unchanged when a decode fails as %s", (code, bytes) => {
    const pair = new ProgressivePair();
    expectSent(pair, { a: 1 }, "f601 fd0161 02");
    expect(caught(() => pair.decode(fromHex(bytes))).code).toBe(code);
    expectSent(pair, { b: "b", a: 1 }, "f602 fd0162 fe01 fe00 02");
  });

  it("keeps the dictionary unchanged when a reviver throws", () => {
    const pair = new ProgressivePair([], {
      reviver(key, value) {
        if (key === "x") throw new Error("mine");
        return value;
      },
    });
    expect(() => pair.decode(fromHex("f601 fd0178 02"))).toThrow("mine");
    expectSent(pair, { a: "a" }, "f601 fd0161 fe00");
  });

  it("keeps what the messages before a bad one taught in decodeMulti", () => {
    const pair = new ProgressivePair();
    expect(caught(() => [...pair.decodeMulti(fromHex("f601fd016102 f601fd0178"))]).code).toBe("truncated");
    expect(pair.decode(fromHex("f703 fe00 fd0162 fe01"))).toEqual(["a", "b", "b"]);
  });

  it("writes a message inside another with only the entries from before both", () => {
    const pair = new ProgressivePair(["z"]);
    const inner = { toJSON: () => pair.encode({ z: 1, a: 1 }) };
    const bytes = "f602 fe0002 fc016102";
    expectSent(pair, { a: inner }, `f601 fd0161 ff09 ${bytes}`, { a: fromHex(bytes) });
    expectSent(pair, { a: 1 }, "f601 fe01 02");
  });

  it("neither changes the caller's array nor follows it", () => {
    const dictionary = ["a"];
    const pair = new ProgressivePair(dictionary);
    expectSent(pair, { b: 1 }, "f601 fd0162 02");
    expect(dictionary).toEqual(["a"]);
    dictionary[0] = "changed";
    expectSent(pair, "a", "fe00");
  });
});

describe.each(["maxDictionarySize", "maxDictionaryChars"])("at %s", (option) => {
  it("the encoder spells new keys out", () => {
    const pair = new ProgressivePair([], { [option]: 1 });
    caught(() => pair.encode({ x: new Set() }));
    expectSent(pair, { a: 1, b: 1 }, "f602 fd016102 fc016202");
    expectSent(pair, { a: 1, b: 1 }, "f602 fe0002 fc016202");
  });

  it("the decoder rejects a new entry, and names the option", () => {
    const error = caught(() => decode(fromHex("f702 fd0161 fd0162"), { [option]: 1 }));
    expect(error).toMatchObject({ code: "limit", offset: 5, message: expect.stringContaining(`raise ${option}`) });
  });
});

describe("the dictionary options", () => {
  it("serve the plain functions, which keep nothing between calls", () => {
    const options = { dictionary: ["a"], progressive: true };
    for (let round = 0; round < 2; round++) {
      expect(toHex(encode({ a: 1, b: 1 }, options))).toBe(hex("f602 fe0002 fd016202"));
      expect(decode(fromHex("f702 fe00 fd0162"), options)).toEqual(["a", "b"]);
      expect(caught(() => decode(fromHex("fe01"), options)).code).toBe("invalid");
    }
  });

  it("are not needed to read a whole progressive stream in one call", () => {
    expect([...decodeMulti(fromHex("f601fd016102 f601fe0004"))]).toEqual([{ a: 1 }, { a: 2 }]);
  });

  it.each([["ab"], [[1]], [{}], [1]])("refuse the dictionary %j", (dictionary) => {
    for (const Class of [Encoder, Decoder]) {
      expect(() => new Class({ dictionary })).toThrow("the option dictionary must be an array of strings");
    }
  });
});
