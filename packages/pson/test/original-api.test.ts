import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import PSON, * as namespace from "@binjson/pson";
import { Decoder, decode, Encoder, encode, ProgressivePair, StaticPair } from "@binjson/pson";
import { describe, expect, it, vi } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";
import { INDEXED, MESSAGE, MESSAGE_KEYS } from "./manual.ts";
import { expectSent } from "./sent.ts";

const { writes, refuses } = wireTests({ encode, decode });

describe("the original's manual", () => {
  it("takes 133 bytes as JSON, and 103 without a dictionary", () => {
    expect([JSON.stringify(MESSAGE).length, new StaticPair().encode(MESSAGE).length]).toEqual([133, 103]);
  });

  it("takes 103 bytes through a progressive pair, and 59 from then on", () => {
    const pair = new ProgressivePair();
    const first = pair.encode(MESSAGE);
    expect([first.length, INDEXED.length / 2]).toEqual([103, 59]);
    expect(pair.decode(first)).toStrictEqual(MESSAGE);
    for (let round = 0; round < 2; round++) expectSent(pair, MESSAGE, INDEXED);
  });

  it("takes 59 bytes from the start with a static dictionary", () => {
    expectSent(new StaticPair(MESSAGE_KEYS), MESSAGE, INDEXED);
  });

  it("has 246 values of one byte", () => {
    const integers = Array.from({ length: 240 }, (_, index) => index - 120);
    const messages = [...integers, null, true, false, {}, [], ""].map((value) => toHex(encode(value)));
    expect(new Set(messages.filter((bytes) => bytes.length === 2)).size).toBe(246);
  });

  it("shrinks a package.json, and further with a dictionary of the usual fields", () => {
    const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
    const pair = new StaticPair(["name", "version", "description", "license", "main", "scripts", "dependencies"]);
    expect(encode(manifest).length).toBeLessThan(JSON.stringify(manifest).length);
    expect(encode(manifest).length - pair.encode(manifest).length).toBe(52);
    expect(pair.decode(pair.encode(manifest))).toEqual(manifest);
  });

  it.each([
    ["the default import", PSON],
    ["a namespace import", namespace],
    ["require", createRequire(import.meta.url)("@binjson/pson")],
  ])("joins a sender and a receiver through %s", (_, library) => {
    const [sender, receiver] = [0, 1].map(() => new library.ProgressivePair(["hello"]));
    const received = [];
    const socket = new EventEmitter().on("data", (bytes) => received.push(toHex(bytes), receiver.decode(bytes)));
    socket.emit("data", sender.encode({ hello: "world!" }));
    expect(received).toEqual([hex("f601 fe00 fc06776f726c6421"), { hello: "world!" }]);
    for (const name of ["StaticPair", "Encoder", "Decoder", "exclude", "include"])
      expect(library[name]).toBeTypeOf("function");
  });
});

describe.each([StaticPair, ProgressivePair])("%o", (Pair) => {
  it.each([false, true])("encodes to a Buffer and an ArrayBuffer and reads both, with pooled: %s", (pooled) => {
    const pair = new Pair(MESSAGE_KEYS, { pooled });
    const results = [pair.toBuffer(MESSAGE), pair.toArrayBuffer(MESSAGE)];
    expect(results.map((result) => result.constructor)).toEqual([Buffer, ArrayBuffer]);
    expect(results.map(toHex)).toEqual([INDEXED, INDEXED]);
    expect(results.map((result) => pair.decode(result))).toEqual([MESSAGE, MESSAGE]);
  });

  it("gives a Uint8Array from toBuffer where there is no Buffer", () => {
    vi.stubGlobal("Buffer", undefined);
    const bytes = new Pair().toBuffer(1);
    vi.unstubAllGlobals();
    expect(bytes).toStrictEqual(Uint8Array.of(2));
  });
});

it("takes the original's arguments for an Encoder and a Decoder", () => {
  const bytes = new Encoder(["a"], true).encode({ a: 1, b: 1 });
  expect(toHex(bytes)).toBe(hex("f602 fe0002 fd016202"));
  const decoder = new Decoder(["a"], true, { maxDepth: 1 });
  expect([decoder.decode(bytes), decoder.decode(fromHex("fe01"))]).toEqual([{ a: 1, b: 1 }, "b"]);
  expect(caught(() => decoder.decode(fromHex("f701f4"))).code).toBe("depth");
});

describe("a value in the shape of a Long", () => {
  class Long {
    constructor(low, high, unsigned = false) {
      Object.assign(this, { low, high, unsigned });
    }
  }
  const literal = { low: 1, high: 0, unsigned: false, toNumber: () => 1 };

  writes([
    [new Long(1, 0), "f902", 1],
    [new Long(-1, -1), "f901", -1],
    [new Long(-1, 0, true), "f9 feffffff1f", 2 ** 32 - 1],
    [new Long(-1, 0x7fffffff), "f9 feffffffffffffffff01", 2n ** 63n - 1n],
    [new Long(0, -0x80000000), "f9 ffffffffffffffffff01", -(2n ** 63n)],
    [[literal], "f701 f902", [1]],
  ]);
  describe("with a replacer", () =>
    writes([[[new Long(1, 0), literal], "f702 f902 f902", [1, 1]]], { replacer: (_, value) => value }));
  refuses([[{ id: new Long(0, -1, true) }, "range", "$.id"]]);

  it("teaches a progressive pair no keys", () => {
    expectSent(new ProgressivePair(), { a: literal, b: "b" }, "f602 fd0161 f902 fd0162 fe01", { a: 1, b: "b" });
  });

  it.each([
    ["plain data", { low: 1, high: 2, unsigned: false }],
    ["plain data of another realm", runInNewContext("({ low: 1, high: 2, unsigned: false })")],
    ["an instance with more data", Object.assign(new Long(1, 2), { volume: 3 })],
    ["an instance with a fraction", new Long(0.5, 2)],
  ])("stays an object if it is %s", (_, value) => {
    expect(decode(encode(value))).toStrictEqual({ ...value });
  });
});

describe("the shape of a ByteBuffer", () => {
  const bytes = fromHex("ff f70102 ff");

  it.each([
    ["a view", { buffer: Buffer.from(bytes), offset: 1, limit: 4 }],
    ["an ArrayBuffer", { buffer: bytes.buffer, offset: 1, limit: 4 }],
    ["toBuffer", { toBuffer: () => bytes.subarray(1, 4) }],
    ["toArrayBuffer", { toArrayBuffer: () => bytes.slice(1, 4).buffer }],
  ])("is read through %s", (_, source) => {
    expect([new StaticPair().decode(source), decode(source), ...namespace.decodeMulti(source)]).toEqual([
      [1],
      [1],
      [1],
    ]);
  });

  it.each([[{ buffer: bytes, offset: 1, limit: 9 }], [{ buffer: bytes, offset: -1, limit: 4 }], [{}], [null]])(
    "is not met by bad input %#",
    (source) => expect(caught(() => decode(source))).toMatchObject({ name: "DecodeError", code: "invalid" }),
  );

  it("is binary inside a message only if it has a method too", () => {
    const data = { buffer: bytes, offset: 1, limit: 4 };
    expect(toHex(encode([{ ...data, toBuffer() {} }]))).toBe(hex("f701 ff03 f70102"));
    expect(decode(encode(data))).toStrictEqual(data);
  });
});
