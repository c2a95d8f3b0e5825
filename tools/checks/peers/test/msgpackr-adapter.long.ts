import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { DecodeError, EncodeError } from "@binjson/msgpack";
import * as ours from "@binjson/msgpack/msgpackr";
import fc from "fast-check";
import * as peer from "msgpackr";
import { describe, expect, it } from "vitest";
import { caught } from "../../contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../contract/kit/hex.ts";
import { chunksOf } from "../../contract/test/helpers.ts";
import { dates, numbers, SEEDED, throughStream, valuesOf } from "./adapter-values.ts";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

const values = valuesOf(fc.constant(undefined), fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n), dates);
const richValues = valuesOf(
  fc.bigInt(-(2n ** 300n), 2n ** 300n),
  fc.array(numbers).map((items) => new Set(items)),
  fc.constantFrom(/a\sb/giu, new TypeError("no", { cause: 1 }), new ArrayBuffer(3), new DataView(new ArrayBuffer(1))),
  fc.oneof(fc.uint8Array(), fc.int16Array(), fc.float32Array({ noNaN: true }), fc.bigInt64Array()),
);

/** The peer writes into the options that it is given. */
const pair = (options = {}) => [new ours.Packr({ ...options }), new peer.Packr({ ...options })];

/** Both write the same bytes, and read the same value from them, which is returned. */
function exchange(value, options = {}) {
  const [mine, theirs] = pair(options);
  const bytes = Buffer.from(theirs.pack(value));
  expectSameBytes(mine.pack(value), bytes);
  const read = mine.unpack(bytes);
  expect(read).toEqual(theirs.unpack(bytes));
  return read;
}

describe("the msgpackr adapter beside msgpackr", () => {
  it.each(DOCUMENTS)("writes the same bytes for $name, and reads them", ({ messages }) => {
    for (const message of messages) {
      expectSameBytes(ours.pack(message), peer.pack(message));
      expectSameJson(ours.unpack(peer.pack(message)), message);
      expectSameJson(new ours.Unpackr().unpack(new peer.Packr().pack(message)), message);
      expectSameJson(new peer.Unpackr().unpack(new ours.Packr().pack(message)), message);
    }
  });

  it.each([
    {},
    { useRecords: false },
    { useRecords: false, variableMapSize: true },
    { useRecords: false, mapsAsObjects: false },
    { useRecords: false, skipValues: [undefined, null] },
    { useRecords: (object) => Object.keys(object).length % 2 === 0 },
    { mapsAsObjects: true, copyBuffers: true },
    { encodeUndefinedAsNil: true, useTimestamp32: true },
    { useFloat32: 1 },
    { useFloat32: 3 },
    { useFloat32: 4 },
    { int64AsType: "string" },
    { int64AsType: "auto" },
    { int64AsNumber: true },
    { structuredClone: true },
  ])("exchanges generated values with %o", (options) => {
    fc.assert(
      fc.property(values, (value) => void exchange(value, options)),
      SEEDED,
    );
  });

  it.each([true, false])("brings back the values of moreTypes, with useRecords: %s", (useRecords) => {
    const check = (value) => {
      const read = exchange(value, { moreTypes: true, useRecords });
      if (useRecords) expect(read).toEqual(value);
    };
    fc.assert(fc.property(richValues, check), SEEDED);
  });

  it("exports all of its names but C1, to import and to require", () => {
    const names = Object.keys(peer)
      .filter((name) => name !== "C1")
      .sort();
    expect(Object.keys(ours).sort()).toEqual(names);
    expect(Object.keys(createRequire(import.meta.url)("@binjson/msgpack/msgpackr")).sort()).toEqual(names);
  });

  it("uses records in a Packr but not in pack, and gives Buffers", () => {
    const { pack } = new ours.Packr();
    const results = [pack({ a: 1 }), ours.pack({ a: 1 }), new ours.Packr({ objectsAsMaps: true }).encode({ a: 1 })];
    expect(results.map((bytes) => bytes.toString("hex"))).toEqual(["d4724091a16101", "de0001a16101", "de0001a16101"]);
    expect(results.map((bytes) => ours.unpack(bytes))).toEqual([{ a: 1 }, { a: 1 }, { a: 1 }]);
  });

  it("views binary in the input, unless copyBuffers is set", () => {
    const bytes = fromHex("c40107");
    const read = [ours.unpack(bytes), new ours.Unpackr({ copyBuffers: true }).unpack(bytes)];
    bytes[2] = 8;
    expect(read).toEqual([Buffer.of(8), Buffer.of(7)]);
  });

  class Account {
    name = "a";
    toJSON() {
      return "shown";
    }
  }

  it.each([
    ["toJSON", new Account(), {}, "shown"],
    ["useToJSON", new Account(), { useToJSON: false }, { name: "a" }],
    ["a function", { code() {} }, {}, { code: undefined }],
    ["writeFunction", [() => 5], { writeFunction: (code) => code() }, [5]],
    ["an invalid Date", new Date(Number.NaN), {}, new Date(Number.NaN)],
    ["onInvalidDate", [new Date(Number.NaN)], { onInvalidDate: () => "never" }, ["never"]],
    ["largeBigIntToFloat", 2n ** 70n, { largeBigIntToFloat: true }, 2 ** 70],
    ["largeBigIntToString", 10n ** 20n, { largeBigIntToString: true }, `1${"0".repeat(20)}`],
    ["useBigIntExtension", [2n ** 127n, -(2n ** 127n)], { useBigIntExtension: true }, [2n ** 127n, -(2n ** 127n)]],
    ["mapAsEmptyObject", new Map([[1, 2]]), { mapAsEmptyObject: true, useRecords: false }, {}],
    ["setAsEmptyObject", new Set([1]), { setAsEmptyObject: true }, {}],
    [
      "coercibleKeyAsNumber",
      { 7: 1 },
      { coercibleKeyAsNumber: true, useRecords: false, mapsAsObjects: false },
      new Map([[7, 1]]),
    ],
    ["allowArraysInMapKeys", new Map([[[1, "a"], 2]]), { allowArraysInMapKeys: true, useRecords: false }, { "1,a": 2 }],
    ["DECIMAL_FIT", [7.99, 0.1 + 0.2], { useFloat32: ours.DECIMAL_FIT }, [7.99, 0.1 + 0.2]],
    ["AggregateError", new AggregateError([1], "all"), { moreTypes: true }, new AggregateError([1], "all")],
  ])("follows it in %s", (_name, value, options, expected) => {
    expect(exchange(value, options)).toEqual(expected);
  });

  it("rounds as its roundFloat32 does", () => {
    for (const value of [1 / 3, -7.99, 1e-20, 123456.789])
      expect(ours.roundFloat32(value)).toBe(peer.roundFloat32(value));
  });

  it("keeps shared objects and cycles with structuredClone", () => {
    const shared = { at: new Date(5) };
    const value = { list: [shared, shared], set: new Set(), map: new Map() };
    value.list.push(value.list, value);
    value.set.add(value.set);
    value.map.set("self", value.map);
    const [mine, theirs] = pair({ structuredClone: true });
    expect(toHex(mine.pack(value))).toBe(toHex(theirs.pack(value)));
    const { list, set, map } = mine.unpack(theirs.pack(value));
    expect(list[0]).toEqual(shared);
    expect([
      list[0] === list[1],
      list[2] === list,
      list[3].list === list,
      set.has(set),
      map.get("self") === map,
    ]).toEqual(Array(5).fill(true));
  });

  it("places its references anew after a conflict in the store", () => {
    const shared = { a: 1 };
    let saves = 0;
    const packr = new ours.Packr({ structuredClone: true, saveStructures: () => saves++ > 0 });
    expect(toHex(packr.pack([shared, shared]))).toBe(hex("92 d66900000001 4001 d67000000001"));
  });

  it("shares a store of structures with it", () => {
    let stored = peer.pack([]);
    const storeOf = ({ pack, unpack }) => ({
      getStructures: () => unpack(stored),
      saveStructures(structures) {
        stored = pack(structures);
      },
    });
    const [mine, theirs] = [new ours.Packr(storeOf(ours)), new peer.Packr(storeOf(peer))];
    expect(theirs.unpack(mine.pack({ a: 1 }))).toEqual({ a: 1 });
    expect(mine.unpack(theirs.pack({ b: 2 }))).toEqual({ b: 2 });
    expect(toHex(mine.pack({ b: 3 }))).toBe("4103");
    expect(mine.structures).toEqual([["a"], ["b"]]);
  });

  it("appends to structures, and forgets them in clearSharedData", () => {
    const structures = [];
    const packr = new ours.Packr({ structures });
    packr.pack({ a: 1 });
    packr.clearSharedData();
    expect([toHex(packr.pack({ b: 1 })), structures, packr.structures]).toEqual(["4001", [["a"]], [["b"]]]);
  });

  it("reads with structures that it has only saved, or that are assigned later", () => {
    const packr = new ours.Packr({ saveStructures: () => true });
    const unpackr = Object.assign(new ours.Unpackr(), { structures: [["b"]] });
    const bytes = packr.pack({ a: 1 });
    expect([packr.unpack(bytes), unpackr.unpack(bytes)]).toEqual([{ a: 1 }, { b: 1 }]);
  });

  it("reads a part of the bytes, and takes the flags of pack", () => {
    expect([ours.unpack(fromHex("0102"), 1), ours.unpack(fromHex("010203"), { start: 1, end: 2 })]).toEqual([1, 2]);
    const bytes = ours.pack("a", ours.REUSE_BUFFER_MODE | ours.RESERVE_START_SPACE | 2);
    expect(toHex(bytes.subarray(bytes.start, bytes.end))).toBe("0000a161");
  });

  it.each([ours, peer])(
    "gives each value and its place in unpackMultiple, until told to stop",
    ({ unpackMultiple }) => {
      const bytes = fromHex("01 a161 64 c0");
      const calls = [];
      unpackMultiple(bytes, (...call) => calls.push(call) < 3);
      expect(calls).toEqual([
        [1, 0, 1],
        ["a", 1, 3],
        [100, 3, 4],
      ]);
      expect(unpackMultiple(bytes)).toEqual([1, "a", 100, null]);
      expect(caught(() => unpackMultiple(fromHex("01 9201")))).toMatchObject({
        incomplete: true,
        lastPosition: 1,
        values: [1],
      });
    },
  );
});

describe("addExtension", () => {
  class Byte {
    constructor(value) {
      this.value = value;
    }
  }
  class Box extends Byte {}
  class Itself extends Byte {}
  class Nested extends Byte {}
  class Untyped extends Byte {}
  class List extends Array {}
  for (const { addExtension, unpack } of [ours, peer]) {
    addExtension({
      Class: Byte,
      type: 11,
      pack: ({ value }) => Buffer.of(value),
      unpack: (bytes) => new Byte(bytes.readUInt8()),
    });
    addExtension({ Class: Box, type: 12, write: ({ value }) => value, read: (value) => new Box(value) });
    addExtension({
      Class: Itself,
      type: 13,
      write: (self) => self,
      read: (data) => Object.setPrototypeOf(data, Itself.prototype),
    });
    addExtension({ Class: List, type: 14, write: (self) => self, read: (items) => List.from(items) });
    addExtension({ Class: Untyped, write: ({ value }) => [value] });
    addExtension({
      Class: Nested,
      type: 15,
      pack({ value }) {
        return this.pack(value);
      },
      unpack: (bytes) => new Nested(unpack(bytes)),
    });
  }
  const instances = [new Byte(7), new Box({ inner: new Box(undefined) }), new Itself(1), List.of(1), new Nested([2])];

  it.each([true, false])("exchanges each kind of extension, with useRecords: %s", (useRecords) => {
    expect(exchange({ instances }, { useRecords })).toStrictEqual({ instances });
    expect(exchange(new Untyped(3), { useRecords })).toEqual([3]);
  });

  it("finds their ends in a stream that comes byte by byte", async () => {
    const bytes = Buffer.concat(await throughStream(instances, new peer.PackrStream()));
    expect(await throughStream(chunksOf(bytes, 1), new ours.UnpackrStream())).toStrictEqual(instances);
  });

  it("refuses a cycle through an extension, which no reader could build", () => {
    const box = new Box([]);
    box.value.push(box);
    const [mine, theirs] = pair({ structuredClone: true });
    expect(caught(() => mine.pack(box))).toMatchObject({ code: "cycle" });
    expect(caught(() => mine.unpack(theirs.pack(box)))).toMatchObject({ code: "invalid" });
  });

  it.each([
    { Class: Byte },
    { Class: Byte, pack: () => Buffer.of() },
    { type: 0x72, read: () => 1 },
    { type: 1, read: 1 },
  ])("refuses %o", (extension) => expect(() => ours.addExtension(extension)).toThrow(TypeError));
});

describe("the msgpackr adapter's streams", () => {
  const shared = { id: 100 };
  const messages = [
    { a: 1 },
    { a: new Set([/x/]) },
    [shared, shared],
    100,
    { a: Buffer.of(1, 2) },
    new Date(Number.NaN),
  ];

  it.each([1, 5, 1000])("exchange records and moreTypes in chunks of %i", async (size) => {
    const [mine, theirs] = await Promise.all(
      [ours, peer].map(async ({ PackrStream }) =>
        Buffer.concat(await throughStream(messages, new PackrStream({ structuredClone: true }))),
      ),
    );
    expect(toHex(mine)).toBe(toHex(theirs));
    expect(await throughStream(chunksOf(theirs, size), new ours.UnpackrStream({ highWaterMark: 1 }))).toEqual(messages);
    expect([...ours.decodeIter(chunksOf(theirs, size))]).toEqual(messages);
  });

  it.each([ours, peer])("read plain MessagePack, with a symbol for null", async ({ UnpackrStream }) => {
    expect(await throughStream([fromHex("64 c0")], new UnpackrStream())).toEqual([100, Symbol.for("null")]);
  });

  it("use a given Packr on both sides", async () => {
    const packr = new ours.Packr({ structures: [["a"]] });
    const chunks = await throughStream([{ a: 1 }], new ours.PackrStream({ packr }));
    expect(toHex(chunks[0])).toBe("4001");
    expect(await throughStream(chunks, new ours.UnpackrStream({ unpackr: packr }))).toEqual([{ a: 1 }]);
  });

  it("fail on a cut or oversized value", async () => {
    const read = (options) => throughStream([fromHex("a5616263")], new ours.UnpackrStream(options));
    await expect(read({})).rejects.toMatchObject({ code: "truncated", incomplete: true });
    await expect(read({ maxIncompleteBufferSize: 2 })).rejects.toMatchObject({ code: "limit" });
  });

  it("are iterators too", async () => {
    const plain = [{ a: 1 }, { a: 2 }];
    expect([...ours.encodeIter(plain)].map(toHex)).toEqual([...peer.encodeIter(plain)].map(toHex));
    expect(await Readable.from(ours.decodeIter(ours.encodeIter(Readable.from(plain)))).toArray()).toEqual(plain);
  });
});

describe("where the msgpackr adapter differs", () => {
  it("refuses the option randomAccessStructure by name", () => {
    for (const Class of [ours.Packr, ours.Unpackr, ours.PackrStream, ours.UnpackrStream]) {
      expect(() => new Class({ randomAccessStructure: true })).toThrow(
        "does not support the option randomAccessStructure;",
      );
    }
    expect(toHex(new ours.Packr({ randomAccessStructure: false }).pack(1))).toBe("01");
  });

  it("refuses lazy and useBuffer by name", () => {
    expect(() => ours.unpack(fromHex("01"), { lazy: true })).toThrow("lazy");
    expect(() => new ours.Packr().useBuffer(Buffer.alloc(9))).toThrow("useBuffer");
  });

  it.each([new Set([1]), /a/, new Error("a"), new Float32Array(1)])("refuses %o without moreTypes", (value) => {
    const error = caught(() => ours.pack({ at: value }));
    expect(error).toBeInstanceOf(EncodeError);
    expect(error).toMatchObject({ path: "$.at", message: expect.stringContaining("moreTypes") });
  });

  it("keeps what the peer changes", () => {
    const value = [-0, JSON.parse('{"__proto__":1}'), { "01": 1, "": 2 }];
    for (const options of [{}, { useRecords: false, coercibleKeyAsNumber: true }]) {
      const packr = new ours.Packr(options);
      expect(packr.unpack(packr.pack(value))).toEqual(value);
    }
  });

  it("writes an object with 70,000 keys", () => {
    const object = Object.fromEntries(Array.from({ length: 70_000 }, (_, index) => [`k${index}`, 0]));
    expectSameBytes(ours.pack(object), new peer.Packr({ useRecords: false, variableMapSize: true }).pack(object));
  });

  it.each([
    ["c1", "invalid"],
    ["d46300", "invalid"],
    ["d47300 01", "invalid"],
    ["d47800 92a128a0", "invalid"],
    ["d46500 90", "invalid"],
    ["c70274 0801", "invalid"],
    ["c70074", "invalid"],
    ["c70042", "invalid"],
    ["d67000000001", "invalid"],
    ["81 80 01", "invalid"],
    ["d47300", "truncated"],
    ["d47300".repeat(1001), "depth"],
    ["0102", "trailing"],
  ])("gives a DecodeError for bad input %#", (bytes, code) => {
    const error = caught(() => ours.unpack(fromHex(bytes)));
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.code).toBe(code);
  });
});
