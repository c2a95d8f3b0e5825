import { Decoder, decode, decodeMulti, Encoder, encode, ProgressivePair, StaticPair } from "@binjson/pson";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { keys } from "../../../tools/checks/contract/kit/samples.ts";
import { expectSent } from "./sent.ts";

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

describe("an index that the dictionary lacks", () => {
  it.each([["f701 fe02"], ["f601 fe02 00"]])("is refused in %s, with the cause and the remedy", (bytes) => {
    expect(caught(() => new StaticPair(["a", "b"]).decode(fromHex(bytes)))).toMatchObject({
      name: "DecodeError",
      code: "invalid",
      offset: 2,
      message: expect.stringMatching(/^pson: the dictionary has 2 entries and no index 2 at byte 2; use the sender's/),
    });
  });
});

describe("exportDictionary", () => {
  it("gives each direction as JSON data, from which a new pair goes on", () => {
    const pair = new ProgressivePair(["z"]);
    pair.encode({ a: 1 });
    pair.decode(fromHex("f601 fd0162 02"));
    const saved = JSON.parse(JSON.stringify(pair.exportDictionary()));
    expect(saved).toEqual({ sent: ["z", "a"], received: ["z", "b"] });
    const restored = new ProgressivePair(saved);
    expect(toHex(restored.encode({ a: 1, b: 1 }))).toBe(hex("f602 fe0102 fd016202"));
    expect(restored.decode(fromHex("fe01"))).toBe("b");
    expect(saved.sent).toEqual(["z", "a"]);
  });

  it("gives a copy, without the keys of a message that is under way", () => {
    const pair = new ProgressivePair();
    pair.exportDictionary().sent.push("mine");
    expectSent(pair, { a: { toJSON: () => pair.exportDictionary().sent } }, "f601 fd0161 f4", { a: [] });
  });

  it.each(["maxDictionarySize", "maxDictionaryChars"])("keeps a restored sender in step at %s", (option) => {
    const [sender, receiver] = [0, 1].map(() => new ProgressivePair(["z"], { [option]: 3 }));
    receiver.decode(sender.encode({ a: 1 }));
    const restored = new ProgressivePair(sender.exportDictionary(), { [option]: 3 });
    expect(receiver.decode(restored.encode({ a: 1, b: 2, c: 3 }))).toEqual({ a: 1, b: 2, c: 3 });
    expect([restored.exportDictionary().sent, receiver.exportDictionary().received]).toEqual([[..."zab"], [..."zab"]]);
  });

  it.each([[{ sent: ["a"] }], [{ sent: [], received: [1] }]])("is not imitated by %j", (saved) => {
    expect(() => new ProgressivePair(saved)).toThrow(TypeError);
  });
});

// A copy for each reference would take 400 GB.
it("shares one huge entry among all the values and keys that refer to it", () => {
  const huge = "x".repeat(2 ** 22);
  const bytes = fromHex(`f7 d08603 ${"f601fe00fe00".repeat(50_000)}`);
  const items = new StaticPair([huge]).decode(bytes);
  expect(items.length).toBe(50_000);
  expect(items.every((item) => Object.values(item)[0].length === huge.length)).toBe(true);
  expect(items.at(-1)[huge] === huge).toBe(true);
});
