// What programs that switch to us do with the originals, beside those originals.
import * as ourBinbone from "@binjson/binbone";
import * as msgpack from "@binjson/msgpack";
import msgpack5 from "@binjson/msgpack/msgpack5";
import * as ours from "@binjson/msgpack/msgpackr";
import * as ourPson from "@binjson/pson/compat";
import binbone from "binbone";
import * as theirs from "msgpackr";
import pson from "pson";
import { describe, expect, it } from "vitest";

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const hex = (bytes) => Buffer.from(bytes).toString("hex");

it.each([10, 5000])("reads the %i bytes that a reused buffer's own length marks", (size) => {
  const value = "x".repeat(size);
  const reused = Buffer.alloc(65_536, 0xc1);
  reused.set(msgpack.encode(value));
  Object.defineProperty(reused, "length", { value: msgpack.encode(value).length });
  const streamed = [...new msgpack.StreamDecoder().feed(reused)];
  expect([msgpack.decode(reused), ours.unpack(reused), ...streamed]).toEqual([value, value, value]);
});

describe("the msgpackr adapter", () => {
  it("ignores the names that msgpackr ignores, even the main entry's, and refuses those that it lacks", () => {
    const packr = new ours.Packr({ useRecords: false, compression: true, sortKeys: true, objectMode: true });
    const bytes = packr.pack({ b: 1, a: 2 });
    expect(Object.keys(packr.decode(bytes, { transaction: {} }))).toEqual(["b", "a"]);
    expect(() => new ours.Packr({ randomAccessStructure: true })).toThrow("randomAccessStructure");
    expect(() => packr.decode(bytes, { lazy: true })).toThrow("lazy");
  });

  const rows = range(3000, (id) => ({
    identifier: id,
    name: `the name of row ${id}`,
    [`key ${id % 40}`]: "日本語のテキスト",
    a: "é",
  }));

  it.each([true, false])("reads bundled strings, whole and in chunks (records: %s)", (useRecords) => {
    const options = { bundleStrings: true, useRecords, mapsAsObjects: true };
    const values = [rows[0], rows, 7, ["some text"], "alone"];
    const messages = values.map((value) => Buffer.from(new theirs.Packr({ ...options }).pack(value)));
    expect(messages.map((bytes) => new ours.Packr(options).unpack(bytes))).toEqual(values);
    const all = Buffer.concat(messages);
    expect(new ours.Packr(options).unpackMultiple(all)).toEqual(values);
    for (const size of [1, 999]) {
      const chunks = range(Math.ceil(all.length / size), (at) => all.subarray(at * size, (at + 1) * size));
      expect([...ours.decodeIter(chunks, options)]).toEqual(values);
    }
    expect(new theirs.Packr({ ...options }).unpack(new ours.Packr(options).pack(rows))).toEqual(rows);
  });

  it("gives a DecodeError for each cut or changed byte of a bundle", () => {
    const bytes = Buffer.from(new theirs.Packr({ bundleStrings: true }).pack(rows.slice(0, 2)));
    for (let at = 0; at < bytes.length; at++) {
      expect(() => ours.unpack(bytes.subarray(0, at))).toThrow(msgpack.DecodeError);
      for (const byte of [0, 0x7f, 0xc1, 0xff]) {
        try {
          ours.unpack(bytes.with(at, byte));
        } catch (error) {
          expect(error).toBeInstanceOf(msgpack.DecodeError);
        }
      }
    }
  });

  it("freezes with freezeData, even through a cycle", () => {
    const node = { list: [{ id: 1 }], bytes: Buffer.of(1) };
    node.self = node;
    const packr = new ours.Packr({ freezeData: true, structuredClone: true });
    const read = packr.unpack(packr.pack(node));
    expect([read, read.list, read.list[0], read.bytes].map(Object.isFrozen)).toEqual([true, true, true, false]);
  });

  it("takes objectMode on its streams, also beside a packr", async () => {
    const source = new ours.PackrStream({ objectMode: true, packr: new ours.Packr() });
    const values = source.end({ id: 1 }).pipe(new ours.UnpackrStream({ objectMode: true }));
    expect(await values.toArray()).toEqual([{ id: 1 }]);
  });

  it("reads half an emoji as msgpackr does, and still refuses other faults", () => {
    const bytes = Buffer.from("a461eda0bd", "hex");
    expect(ours.unpack(bytes)).toBe(theirs.unpack(bytes));
    expect(() => ours.unpack(Buffer.from("a4ffeda0bd", "hex"))).toThrow("not UTF-8");
  });
});

it("takes options by position, as version 2 of @msgpack/msgpack does", () => {
  const encoder = new msgpack.Encoder(undefined, undefined, undefined, undefined, true, true, true, false);
  expect(hex(encoder.encode({ b: 0.5, c: undefined, a: 1 }))).toBe("82a16101a162ca3f000000");
  expect(() => new msgpack.Decoder(undefined, undefined, 1).decode(msgpack.encode("ab"))).toThrow("maxStrLength");
  const extensionCodec = new msgpack.ExtensionCodec();
  extensionCodec.register({ type: 1, encode: () => null, decode: (_data, _type, context) => context });
  expect(new msgpack.Decoder(extensionCodec, "context").decode(Uint8Array.of(0xd4, 1, 0))).toBe("context");
});

it("finds a cut extension incomplete in the msgpack5 adapter", () => {
  const { decode, IncompleteBufferError } = msgpack5();
  expect(() => decode(Buffer.from("d52a00", "hex"))).toThrow(IncompleteBufferError);
});

it.each(["StaticPair", "ProgressivePair"])("gives a ByteBuffer's methods through pson/compat's %s", (name) => {
  const value = { a: "b", list: [1, 0.25, null] };
  const [[ourPair, mine], [theirPair, original]] = [ourPson, pson].map((module) => {
    const pair = new module[name](["a"]);
    return [pair, pair.encode(value).compact()];
  });
  for (const encoding of ["debug", "hex", "base64", "binary"])
    expect(mine.toString(encoding)).toBe(original.toString(encoding));
  expect([mine.toBuffer(), mine.toArrayBuffer()]).toEqual([original.toBuffer(), original.toArrayBuffer()]);
  expect([theirPair.decode(mine.toBuffer()), ourPair.decode(mine), mine.remaining()]).toEqual([value, value, 0]);
});

it("writes text as its byte in binbone's writeByte", () => {
  const [mine, original] = [new ourBinbone.Encoder(), new binbone.Encoder()];
  for (const encoder of [mine, original]) encoder.writeByte("1");
  expect([hex(mine.getData()), hex(original._output.toBuffer())]).toEqual(["31", "31"]);
  expect(() => mine.writeByte("12")).toThrow(ourBinbone.EncodeError);
});
