// Faults of values that every way to write must avoid: the formats, the small entry, adapters, structs and channels.
import { Buffer } from "node:buffer";
import * as binbone from "@binjson/binbone";
import { BinaryBuffer } from "@binjson/binencode";
import { ByteWriter, Float } from "@binjson/core";
import * as leon from "@binjson/leon";
import * as msgpack from "@binjson/msgpack";
import * as lite from "@binjson/msgpack/lite";
import msgpack5 from "@binjson/msgpack/msgpack5";
import { Packr } from "@binjson/msgpack/msgpackr";
import * as ubjsonCompat from "@binjson/ubjson/compat";
import { describe, expect, it, onTestFinished } from "vitest";
import { formats } from "./formats.ts";
import { collect, decodeError, encodeError, hex, range } from "./helpers.ts";
import { withCollidingNumbers, withLongKeys } from "./keys.ts";

const withOptions = ({ decode, encode }, options) => ({
  encode: (value) => encode(value, options),
  decode: (bytes) => decode(bytes, options),
});
const packr = (options?) => ({
  encode: (value) => new Packr(options).pack(value),
  decode: (bytes) => new Packr(options).unpack(bytes),
});

const MESSAGE_PACKS = Object.entries({
  msgpack,
  lite,
  records: withOptions(msgpack, { useRecords: true }),
  sorted: withOptions(msgpack, { sortKeys: true }),
  Packr: packr(),
  msgpack5: msgpack5(),
});
const ALL = [
  ...MESSAGE_PACKS,
  ...formats.filter(({ name }) => name !== "msgpack").map(({ name, module }) => [name, module]),
  ["ubjson/compat", ubjsonCompat],
];
const mapOf = (...keys) => new Map(keys.map((key, index) => [key, index]));

describe.each(MESSAGE_PACKS)("a Map in %s", (_, { decode, encode }) => {
  it.each([
    [1, new Float(1)],
    [new Float(300, 32), 300],
    [-200, new Float(-200)],
    [0, new Float(-0)],
    [0.5, new Float(0.5, 32)],
    [new Float(2 ** 40), 2 ** 40],
    [new Float(Number.NaN, 32), Number.NaN],
    [new Float(2, 32), new Float(2)],
  ])("is refused with the keys %o and %o, which are read as one", (one, other) => {
    expect(encodeError(() => encode([mapOf(one, other)])).code).toBe("unsupported");
  });

  it("keeps equal objects as keys", () => {
    expect([...decode(encode(mapOf({ a: 1 }, { a: 1 }, { a: 1 })))]).toEqual(range(3, (index) => [{ a: 1 }, index]));
  });

  it("keeps as many numbers with one hash as are read, and refuses more", () => {
    expect(decode(encode(withCollidingNumbers(513))).size).toBe(513);
    expect(encodeError(() => encode(withCollidingNumbers(514))).code).toBe("range");
  });
});

it("writes keys that the same options tell apart", () => {
  const { decode, encode } = withOptions(msgpack, { floats: "exact", useBigInt64: true });
  expect([...decode(encode(mapOf(1, new Float(1), 1n))).keys()]).toStrictEqual([1, new Float(1), 1n]);
});

it('makes a property of a float key with maps: "object", whatever floats says', () => {
  for (const key of [new Float(1), new Float(1, 32)]) {
    expect(msgpack.decode(msgpack.encode(new Map([[key, "a"]])), { maps: "object", floats: "exact" })).toEqual({
      1: "a",
    });
  }
});

describe("very long keys of one length", () => {
  const [many, tooMany] = [withLongKeys(300), withLongKeys(514)];
  const dictionaries = [
    ["a struct", msgpack.struct({ all: { mapOf: "number" } })],
    ["a channel", leon.Channel({ all: leon.dictionary(leon.types.DYNAMIC) })],
  ];

  it.each([...ALL, ...dictionaries])("are read back by %s, or refused when written", (_, entry) => {
    const { all } = entry.decode(entry.encode({ all: many }));
    expect(Object.keys(many).map((key) => all[key])).toEqual(range(300));
    expect(encodeError(() => entry.encode({ all: tooMany })).code).toBe("range");
  });

  it("are written and read in any number once maxKeyCollisions allows it, or if they start differently", () => {
    const bytes = msgpack.encode(tooMany, { maxKeyCollisions: 513 });
    expect(decodeError(() => msgpack.decode(bytes)).option).toBe("maxKeyCollisions");
    expect(Object.keys(msgpack.decode(bytes, { maxKeyCollisions: 513 }))).toHaveLength(514);
    const unlike = Object.fromEntries(range(600, (index) => [String(index).padEnd(16_400, "k"), index]));
    expect(Object.keys(msgpack.decode(msgpack.encode(unlike)))).toHaveLength(600);
  });

  it("are written in spite of a lower limit, which is the decoder's", () => {
    expect(msgpack.encode(many, { maxKeyCollisions: 1, maxMapLength: 1 }).length).toBe(msgpack.encode(many).length);
  });
});

function detached(make) {
  const buffer = new ArrayBuffer(16);
  const view = make(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return view;
}

function shrunk(View) {
  const buffer = new ArrayBuffer(16, { maxByteLength: 16 });
  const view = new View(buffer, 8, 2);
  buffer.resize(4);
  return view;
}

describe("bytes whose buffer is gone", () => {
  const BYTES = [
    detached((buffer) => buffer),
    detached((buffer) => new Uint8Array(buffer)),
    detached((buffer) => Buffer.from(buffer)),
    shrunk(Uint8Array),
  ];
  const VIEWS = [Float32Array, Uint16Array, DataView].flatMap((View) => [
    detached((buffer) => new View(buffer)),
    shrunk(View),
  ]);

  it.each([
    ...ALL,
    ["msgpack as binary", withOptions(msgpack, { typedArrays: "binary" })],
    ["Packr with moreTypes", packr({ moreTypes: true })],
  ])("are refused by %s", (_, { encode }) => {
    for (const lost of [...BYTES, ...VIEWS]) expect(encodeError(() => encode({ a: lost })).path).toBe("$.a");
  });

  it.each([
    ["an ExtData", (bytes) => msgpack.encode(new msgpack.ExtData(1, bytes))],
    ["an ExtData of lite", (bytes) => lite.encode(new lite.ExtData(1, bytes))],
    ["a struct", (bytes) => msgpack.struct({ a: "binary" }).encode({ a: bytes })],
    ["a channel", (bytes) => leon.Channel({ a: leon.types.BUFFER }).encode({ a: bytes })],
    ["binbone's writeBytes", (bytes) => new binbone.Encoder(new binbone.QueueBuffer()).writeBytes(bytes)],
    ["a BinaryBuffer", (bytes) => new BinaryBuffer().write(bytes)],
    ["a ByteWriter", (bytes) => new ByteWriter().writeBytes(bytes)],
  ])("are refused in %s, which takes empty ones", (_, write) => {
    for (const lost of BYTES) expect(encodeError(() => write(lost)).code).toBe("unsupported");
    write(new Uint8Array(0));
  });

  it.each([...formats, { name: "lite", module: lite }])("are a DecodeError in $name", ({ module: { decode } }) => {
    for (const lost of [...BYTES, ...VIEWS]) expect(decodeError(() => decode(lost)).code).toBe("truncated");
  });
});

describe("where BigInt.prototype.toJSON is set", () => {
  const HUGE = 2n ** 70n;
  const anySize = formats.filter(({ bigintRange }) => !bigintRange).map(({ name }) => name);

  function setToJSON(toJSON) {
    BigInt.prototype.toJSON = toJSON;
    onTestFinished(() => void delete BigInt.prototype.toJSON);
  }

  it.each(ALL)("%s uses it for a bigint that it cannot hold, and for no other", (name, { decode, encode }) => {
    const small = name === "ubjson/compat" ? undefined : hex(encode([5n]));
    setToJSON(function () {
      return String(this);
    });
    const expected = anySize.includes(name) ? HUGE : String(HUGE);
    expect([decode(encode(HUGE)), decode(encode({ a: [HUGE], b: HUGE }))]).toEqual([
      expected,
      { a: [expected], b: expected },
    ]);
    if (small) expect(hex(encode([5n]))).toBe(small);
  });

  it.each(ALL.filter(([name]) => !anySize.includes(name)))(
    "%s refuses a result that is too large too",
    (_, { encode }) => {
      setToJSON(() => HUGE + 1n);
      expect(encodeError(() => encode({ a: HUGE })).path).toBe("$.a");
    },
  );
});

it.each(formats)(
  "a DecodeStream of $name is transferred by its two ends",
  async ({ module: { DecodeStream, encode } }) => {
    const { readable, writable } = new DecodeStream();
    const moved = structuredClone({ readable, writable }, { transfer: [readable, writable] });
    const piped = ReadableStream.from([encode("a"), encode("b")]).pipeThrough(moved);
    expect(await collect(piped)).toEqual({ values: ["a", "b"] });
  },
);
