import { Readable } from "node:stream";
import * as msgpack from "@binjson/msgpack";
import { createDecodeStream, createEncodeStream } from "@binjson/msgpack/node";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { codec, decode, decodeMulti, Decoder, encode, Encoder, ExtData, StreamDecoder } = msgpack;
const { writes, reads, rejects, refuses } = wireTests(msgpack);
const RECORDS = { useRecords: true };
const shapes = (count) => Array.from({ length: count }, (_, index) => ({ [`key${index}`]: index, inner: {} }));
const inPieces = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
const collect = (values) => Readable.from(values).toArray();

describe("a record that has recurred a thousand times", () => {
  const repeated = (json) => Array.from({ length: 1200 }, (_, index) => JSON.parse(json.replaceAll("#", index)));

  it.each([
    '{"id":#,"inner":{"name":"n#","tags":[#]}}',
    '{"__proto__":{"polluted":#},"a":#}',
    '{"constructor":#,"toString":#}',
    '{"7":#,"1000":#,"b":#}',
    '{"\\"];throw 1;//\\u2028":#,"":#}',
    "{}",
  ])("is still read as JSON reads %s", (json) => {
    const values = repeated(json);
    const bytes = encode(values, RECORDS);
    for (const compile of [true, false]) {
      const read = decode(bytes, { ...RECORDS, compile });
      expect(JSON.stringify(read)).toBe(JSON.stringify(values));
      expect(Object.getPrototypeOf(read.at(-1))).toBe(Object.prototype);
    }
  });

  it("is still held to the limits, and seen by hooks", () => {
    const bytes = encode(repeated('{"outer":{"a":#,"b":#}}'), RECORDS);
    decode(bytes, RECORDS);
    expect(caught(() => decode(bytes, { ...RECORDS, maxDepth: 2 })).code).toBe("depth");
    expect(caught(() => decode(bytes, { ...RECORDS, maxMapLength: 1 })).code).toBe("limit");
    expect(caught(() => decode(bytes.subarray(0, -1), RECORDS)).code).toBe("truncated");
    const mapKeyConverter = (key) => key.toUpperCase();
    expect(decode(bytes, { ...RECORDS, mapKeyConverter }).at(-1)).toEqual({ OUTER: { A: 1199, B: 1199 } });
  });

  it("may still nest as deep as the default allows", () => {
    let value = null;
    for (let depth = 0; depth < 1000; depth++) value = { next: value };
    const bytes = encode(value, RECORDS);
    for (let turn = 0; turn < 2; turn++) expect(JSON.stringify(decode(bytes, RECORDS))).toBe(JSON.stringify(value));
  });
});

describe("records in a message", () => {
  writes(
    [
      [[{ a: 1 }, { a: 2 }], "92 d47240 91a161 01 4002"],
      [{ a: { a: {} } }, "d47240 91a161 40 d47241 90"],
      [[63, 64, 127, 64.5, 2 ** 32 + 64], "95 3f cc40 cc7f cb4050200000000000 cf0000000100000040"],
      [Int8Array.of(64), "91 cc40", [64]],
      [{ a: undefined }, "d47240 91a161 d40000"],
      [
        [
          { a: 1, b: () => 1 },
          { a: 2, c: { toJSON() {} } },
        ],
        "92 d47240 91a161 01 4002",
        [{ a: 1 }, { a: 2 }],
      ],
      [{ a: { toJSON: () => 64 }, b: new Date(0) }, "d47240 92a161a162 cc40 d6ff00000000", { a: 64, b: new Date(0) }],
      [JSON.parse('{"__proto__":1,"7":2}'), "d47240 92 a137 a95f5f70726f746f5f5f 0201"],
      [new Map([[64, { a: 1 }]]), "81 cc40 d47240 91a161 01"],
      [[new ExtData(0x72, fromHex("40")), new ExtData(0, fromHex("00"))], "92 c9000000017240 c9000000010000"],
    ],
    RECORDS,
  );
  writes([[{ a: undefined, b: 1 }, "d47240 91a162 01", { b: 1 }]], { ...RECORDS, ignoreUndefined: true });
  writes([[{ a: 64 }, "81 a161 cc40"]], { ...RECORDS, maxOwnStructures: 0 });
  reads([["92 40 7f", [64, 127]]], RECORDS);
  refuses([[[{ a: 1 }, { a: new Set() }], "unsupported", "$[1].a"]], RECORDS);
  rejects(
    [
      ["an id below 0x40", "d47201 90", "invalid", 2],
      ["keys that are no array", "d47240 01", "invalid", 3],
      ["a key that is no string", "d47240 9101 01", "invalid", 4],
      ["four billion absent keys", "d47240 ddffffffff", "truncated"],
      ["a missing value", "92 d47240 91a161 01 40", "truncated"],
      ["an undefined two-byte id", "92 d5726000 90 6001", "invalid", 6],
      ["endless nesting", `d47240 91a161 ${"40".repeat(5000)}`, "depth"],
    ],
    RECORDS,
  );
  rejects([["more keys than maxMapLength", "d47240 92a161a162 0102", "limit"]], { ...RECORDS, maxMapLength: 1 });

  it("refuses a cycle", () => {
    const cycle = { a: 1 };
    cycle.a = cycle;
    expect(caught(() => encode(cycle, RECORDS))).toMatchObject({ code: "cycle", path: "$.a" });
  });

  it("keeps each value with its key when a getter deletes a property", () => {
    const value = {
      get a() {
        return delete this.b;
      },
      b: 2,
      c: 3,
    };
    expect(decode(encode(value, RECORDS), RECORDS)).toEqual({ a: true, c: 3 });
  });

  it("carries an object with 70,000 keys, with or without generated code", () => {
    const value = [
      Object.fromEntries(Array.from({ length: 70_000 }, (_, index) => [`k${index}`, index])),
      ...shapes(20),
    ];
    const text = JSON.stringify(value);
    for (const compile of [true, false]) {
      expect(JSON.stringify(decode(encode(value, RECORDS), { ...RECORDS, compile })) === text).toBe(true);
    }
  });

  it("makes each message stand alone", () => {
    const [encoder, decoder] = [new Encoder(RECORDS), new Decoder(RECORDS)];
    const messages = [encoder.encode({ a: 1 }), encoder.encode({ a: 1 })];
    expect(messages.map(toHex)).toEqual(["d4724091a16101", "d4724091a16101"]);
    expect([decoder.decode(messages[0]), decoder.decode(fromHex("40"))]).toEqual([{ a: 1 }, 64]);
  });
});

describe("records in a sequence", () => {
  const values = [...shapes(150), { none: undefined, é: [{}] }, ...shapes(150).reverse(), {}];

  describe.each([{}, { maxOwnStructures: 100 }, { structures: [], maxSharedStructures: 70 }])("with %j", (more) => {
    const options = { ...RECORDS, ...more };
    const encoder = new Encoder({ ...options, sequential: true });
    const bytes = Buffer.concat(values.map((value) => encoder.encode(value)));

    it.each([1, 2, 7, 1000])("reads chunks of %i bytes", async (size) => {
      const decoder = new StreamDecoder(options);
      expect(inPieces(bytes, size).flatMap((chunk) => [...decoder.feed(chunk)])).toStrictEqual(values);
      const items = msgpack.decodeArrayStream(inPieces(encode(values, options), size), options);
      expect(await collect(items)).toStrictEqual(values);
    });

    it("reads them with decodeMulti", () => {
      expect([...decodeMulti(bytes, options)]).toStrictEqual(values);
    });

    it("writes and reads Node streams and Web streams", async () => {
      const node = await Readable.from(values).pipe(createEncodeStream(options)).toArray();
      const web = await collect(Readable.toWeb(Readable.from(values)).pipeThrough(new msgpack.EncodeStream(options)));
      expect([node, web].map((chunks) => toHex(Buffer.concat(chunks)))).toEqual([toHex(bytes), toHex(bytes)]);
      const chunks = () => Readable.from(inPieces(bytes, 5));
      expect(await chunks().pipe(createDecodeStream(options)).toArray()).toStrictEqual(values);
      expect(await collect(Readable.toWeb(chunks()).pipeThrough(new msgpack.DecodeStream(options)))).toStrictEqual(
        values,
      );
    });
  });

  it("forgets what a failed message defined when encoding", () => {
    const encoder = new Encoder({ sequential: true, maxOwnStructures: 2 });
    encoder.encode({ a: 1 });
    caught(() => encoder.encode([...shapes(3), new Set()]));
    expect(toHex(encoder.encode([{ a: 1 }, { b: 2 }]))).toBe(hex("92 4001 d47241 91a162 02"));
  });

  it("forgets what a failed message defined when decoding", () => {
    const decoder = new Decoder({ sequential: true });
    decoder.decode(fromHex("d47240 91a161 01"));
    caught(() => decoder.decode(fromHex("93 d47240 91a162 01 d47241 90 c1")));
    expect(decoder.decode(fromHex("4002"))).toEqual({ a: 2 });
    expect(caught(() => decoder.decode(fromHex("41"))).message).toContain("record 1 is not defined");
  });

  it("keeps a message that an extension nests out of the sequence", () => {
    const extensionCodec = new msgpack.ExtensionCodec();
    const options = { sequential: true, extensionCodec };
    const [encoder, decoder] = [new Encoder(options), new Decoder(options)];
    extensionCodec.register({
      type: 1,
      encode: (value) => (value instanceof Set ? encoder.encode([...value]) : null),
      decode: (data) => new Set(decoder.decode(data)),
    });
    const messages = [[{ a: new Set([{ b: 1 }]) }, { a: new Set([{ b: 2 }]) }], { a: 3 }];
    expect(messages.map((value) => decoder.decode(encoder.encode(value)))).toEqual(messages);
  });

  it("holds no more definitions than maxBufferSize", () => {
    const decoder = new StreamDecoder({ ...RECORDS, maxBufferSize: 13 });
    expect([...decoder.feed(fromHex("d47240 91a161 01 d47240 91a162 01 d47241 91a163 01"))]).toHaveLength(3);
    expect(caught(() => [...decoder.feed(fromHex("d47242 90"))]).code).toBe("limit");
  });

  it("lists definitions and fields with inspect", () => {
    const items = [...codec.inspect(fromHex("d47240 91a161 01 40 d40000"), RECORDS)];
    expect(items.map(({ offset, size, type, field, value }) => [offset, size, type, field, value])).toEqual([
      [0, 4, "record definition", undefined, undefined],
      [4, 2, "key", undefined, "a"],
      [6, 0, "record", undefined, undefined],
      [6, 1, "fixint", "a", 1],
      [7, 1, "record", undefined, undefined],
      [8, 3, "undefined", "a", undefined],
    ]);
  });
});

describe("shared structures", () => {
  function memoryStore() {
    const store = { held: undefined, conflicts: 0 };
    store.getStructures = () => store.held;
    store.saveStructures = (structures, isCompatible) => {
      if (isCompatible(store.held)) store.held = structures;
      else store.conflicts++;
      return store.held === structures;
    };
    return store;
  }

  it("are appended to an array that the decoder holds too", () => {
    const structures = [["a"]];
    const decoder = new Decoder({ structures });
    const bytes = encode([{ a: 1 }, { b: 2 }], { structures });
    expect([toHex(bytes), structures]).toEqual(["9240014102", [["a"], ["b"]]]);
    expect(decoder.decode(bytes)).toEqual([{ a: 1 }, { b: 2 }]);
  });

  it.each([
    ["the array is frozen", { structures: Object.freeze([["a"]]) }],
    ["nothing can save them", { getStructures: () => [["a"]] }],
    ["shouldShareStructure says no", { structures: [["a"]], shouldShareStructure: ([key]) => key !== "b" }],
    ["every save reports a conflict", { getStructures: () => [["a"]], saveStructures: () => false }],
  ])("leave a new structure in the message if %s", (_, options) => {
    expect(toHex(encode([{ a: 1 }, { b: 2 }], options))).toBe(hex("92 4001 d47260 91a162 02"));
  });

  it("are reloaded after a conflict, and the message is encoded again", () => {
    const store = memoryStore();
    const [first, second] = [new Encoder(store), new Encoder({ ...store, pooled: true })];
    second.encode(0);
    expect([first.encode({ a: 1 }), second.encode({ b: 2 })].map(toHex)).toEqual(["4001", "4102"]);
    expect(store).toMatchObject({ held: [["a"], ["b"]], conflicts: 1 });
  });

  it("are not overwritten through a saveStructures that checks nothing", () => {
    let held = [];
    const options = { getStructures: () => held, saveStructures: (structures) => (held = structures) };
    const [first, second] = [new Encoder(options), new Encoder(options)];
    second.encode(0);
    first.encode({ a: 1 });
    second.encode({ b: 2 });
    expect(held).toEqual([["a"], ["b"]]);
  });

  it("stay as they were after a failed message or a failed save", () => {
    const store = memoryStore();
    let isFull = true;
    const saveStructures = (structures, isCompatible) => {
      if (isFull) throw new Error("the disk is full");
      return store.saveStructures(structures, isCompatible);
    };
    const encoder = new Encoder({ ...store, saveStructures });
    expect(caught(() => encoder.encode({ a: 1 })).message).toBe("the disk is full");
    isFull = false;
    caught(() => encoder.encode({ b: new Set() }));
    expect([toHex(encoder.encode({ c: 1 })), store.held]).toEqual(["4001", [["c"]]]);
  });

  it("must be saved at once, and fit maxSharedStructures", () => {
    expect(() => encode({ a: 1 }, { saveStructures: async () => false })).toThrow("must finish before it returns");
    expect(() => encode(1, { structures: [["a"], ["b"]], maxSharedStructures: 1 })).toThrow(
      "raise maxSharedStructures",
    );
  });

  rejects([["an id that the store lacks", "91 41", "invalid", 1]], { getStructures: () => [["a"]] });
});

it("finds the end of a long streamed value in which an id changes its meaning", () => {
  const rows = (row) => Array.from({ length: 400 }, () => row);
  const value = [...rows({ a: 1 }), ...rows({ a: 1, b: 2, c: 3 }), ...rows({ d: 4 })];
  const bytes = encode(value, { useRecords: true, maxOwnStructures: 1 });
  const decoder = new StreamDecoder(RECORDS);
  expect([...decoder.feed(bytes.subarray(0, -1))]).toEqual([]);
  expect([...decoder.feed(bytes.subarray(-1))]).toEqual([value]);
});
