import { Readable } from "node:stream";
import * as pson from "@binjson/pson";
import { createDecodeStream, createEncodeStream } from "@binjson/pson/node";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { chunksOf, collect } from "../../../tools/checks/contract/test/helpers.ts";

const { ProgressivePair, StaticPair, StreamDecoder } = pson;

const VALUES = [{ z: 1, a: { b: "a" } }, { b: 1, c: "c" }, ["c"]];
const WIRE = "f602 fe0002 fd0161 f601 fd0162 fe01  f602 fe0202 fd0163 fe03  f701 fe03";

function* fed(chunks, options) {
  const decoder = new StreamDecoder(options);
  for (const chunk of chunks) yield* decoder.feed(chunk);
  decoder.end();
}

function everyChunking(bytes) {
  return [...bytes.keys()].flatMap((at) => [chunksOf(bytes, at + 1), [bytes.subarray(0, at), bytes.subarray(at)]]);
}

describe.each([
  ["StreamDecoder", fed],
  ["decodeStream", pson.decodeStream],
  ["DecodeStream", (chunks, options) => ReadableStream.from(chunks).pipeThrough(new pson.DecodeStream(options))],
  ["createDecodeStream", (chunks, options) => Readable.from(chunks).pipe(createDecodeStream(options))],
])("%s, in any chunking", (_, read) => {
  it("uses and updates a progressive pair's dictionary", async () => {
    for (const chunks of everyChunking(fromHex(WIRE))) {
      const pair = new ProgressivePair();
      pair.decode(fromHex("fd017a"));
      expect(await collect(read(chunks, { pair }))).toEqual({ values: VALUES });
      expect(pair.exportDictionary()).toEqual({ sent: [], received: [..."zabc"] });
    }
  });

  it("takes the plain options, or a static pair that it leaves unchanged", async () => {
    const pair = new StaticPair(["z"]);
    for (const chunks of everyChunking(fromHex(WIRE))) {
      for (const options of [{ pair }, { dictionary: ["z"], progressive: true }]) {
        expect(await collect(read(chunks, options))).toEqual({ values: VALUES });
      }
    }
    expect(caught(() => pair.decode(fromHex("fe01"))).code).toBe("invalid");
  });

  it.each([
    ["invalid", "f602 fd017802 fe0902"],
    ["truncated", "f602 fd017802 fd02"],
  ])("leaves the dictionary as it was before a message that is %s", async (code, bad) => {
    for (const chunks of everyChunking(fromHex(`f601 fd016102 ${bad}`))) {
      const pair = new ProgressivePair();
      expect(await collect(read(chunks, { pair }))).toMatchObject({ values: [{ a: 1 }], error: { code } });
      expect(pair.exportDictionary().received).toEqual(["a"]);
    }
  });
});

describe.each([
  ["EncodeStream", (values, options) => ReadableStream.from(values).pipeThrough(new pson.EncodeStream(options))],
  ["createEncodeStream", (values, options) => Readable.from(values).pipe(createEncodeStream(options))],
])("%s", (_, write) => {
  it("uses and updates a pair's dictionary, or takes the plain options", async () => {
    const pair = new ProgressivePair(["z"]);
    for (const options of [{ pair }, { dictionary: ["z"], progressive: true }]) {
      expect(toHex(Buffer.concat((await collect(write(VALUES, options))).values))).toBe(hex(WIRE));
    }
    expect(toHex(pair.encode({ c: 1 }))).toBe("f601fe0302");
  });

  it("learns nothing from an excluded object or a failed message", async () => {
    const [pair, excluded] = [new ProgressivePair(), { x: 1 }];
    pair.exclude(excluded);
    const { error } = await collect(write([{ a: excluded }, { b: new Set() }], { pair }));
    expect([error.path, pair.exportDictionary().sent]).toEqual(["$.b", ["a"]]);
  });
});

describe("the option pair", () => {
  it("serves decodeArrayStream in any chunking", async () => {
    for (const chunks of everyChunking(fromHex(`f703 ${WIRE}`))) {
      const pair = new ProgressivePair(["z"]);
      expect(await collect(pson.decodeArrayStream(chunks, { pair }))).toEqual({ values: VALUES });
      expect(pair.exportDictionary().received).toEqual([..."zabc"]);
    }
  });

  it("brings the pair's options, which the caller's own override", () => {
    const pair = new StaticPair([], { int64: "string" });
    const results = [undefined, "bigint"].map((int64) => [...fed([fromHex("f902")], { pair, int64 })]);
    expect(results).toEqual([["1"], [1n]]);
  });

  it("must be a pair, and the only source of a dictionary", () => {
    for (const pair of [{}, null, ["a"]]) expect(() => new StreamDecoder({ pair })).toThrow("must be a StaticPair or");
    expect(() => new StreamDecoder({ pair: new StaticPair(), dictionary: [] })).toThrow(
      "dictionary cannot go with pair",
    );
  });
});
