import { Readable } from "node:stream";
import * as ours from "@binjson/msgpack";
import * as peer from "@msgpack/msgpack";
import msgpack5 from "msgpack5";
import { describe, expect, it } from "vitest";
import { caught } from "../../contract/kit/errors.ts";
import { fromHex, toHex } from "../../contract/kit/hex.ts";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

/** Runs the same code against both libraries, and gives the result that they share. */
async function alike(program) {
  const result = await program(ours);
  expect(result).toStrictEqual(await program(peer));
  return result;
}

async function* bytewise(bytes) {
  for (const byte of bytes) yield [byte];
}

const collect = (values) => Readable.from(values).toArray();
const NUMBERS = [0, 100, -1, 0.1, 2 ** 31, 2 ** 32, -(2 ** 31) - 1, 2 ** 53, Number.NaN, Number.POSITIVE_INFINITY];
const SAMPLE = { z: NUMBERS, 10: undefined, 9: { b: "é", a: [undefined] }, "\u{1f600}": 1, "\uffff": new Date(1) };

describe("code written for @msgpack/msgpack", () => {
  it("finds every export, and every method of Encoder and Decoder", () => {
    expect(Object.keys(peer).filter((name) => name !== "default" && !(name in ours))).toEqual([]);
    expect(new ours.Encoder().encodeSharedRef(SAMPLE)).toEqual(new peer.Encoder().encodeSharedRef(SAMPLE));
  });

  it.each([
    { sortKeys: true },
    { forceFloat32: true },
    { forceIntegerToFloat: true },
    { forceIntegerToFloat: true, forceFloat32: true },
    { ignoreUndefined: true },
    { useBigInt64: true },
    { useBigInt64: true, forceFloat32: true },
    { initialBufferSize: 1 },
    { initialBufferSize: 1 << 20 },
  ])("gets the same bytes with %j", (options) => alike(({ encode }) => toHex(encode(SAMPLE, options))));

  it.each(DOCUMENTS)("gets the same sorted bytes for $name", ({ messages: [message] }) => {
    expectSameBytes(ours.encode(message, { sortKeys: true }), peer.encode(message, { sortKeys: true }));
  });

  it("keeps bigints and numbers apart with useBigInt64", async () => {
    const [options, value] = [{ useBigInt64: true }, [1n, -1n, 2 ** 40, 2n ** 64n - 1n]];
    expect(await alike(({ encode, decode }) => decode(encode(value, options), options))).toEqual(value);
  });

  it('gets a view\'s memory as binary with typedArrays: "binary"', () =>
    alike(({ encode }) => toHex(encode(Float32Array.of(1, 2, 3).subarray(1), { typedArrays: "binary" }))));

  it("reads raw strings, with keys as text", () =>
    alike(({ decode }) => decode(fromHex("82 a161 92a2fffed900 a162 81a163a164"), { rawStrings: true })));

  it("converts each key", () =>
    alike(({ decode }) => decode(fromHex("83 a16101 c002 920102 81a16203"), { mapKeyConverter: (key) => `<${key}>` })));

  it.each([
    ["maxStrLength", "a26162"],
    ["maxBinLength", "c4020102"],
    ["maxArrayLength", "920102"],
    ["maxMapLength", "82a16101a16202"],
    ["maxExtLength", "d5010102"],
  ])("is stopped just past %s", (option, bytes) =>
    alike(({ decode, encode, DecodeError }) => [
      toHex(encode(decode(fromHex(bytes), { [option]: 2 }))),
      caught(() => decode(fromHex(bytes), { [option]: 1 })) instanceof DecodeError,
    ]),
  );

  it("reads lists of numbers and streams, by function and by method", () =>
    alike(async (library) => {
      const bytes = library.encode([SAMPLE, 1]);
      const decoder = new library.Decoder();
      return [
        library.decode([...bytes]),
        await library.decodeAsync(bytewise(bytes)),
        await library.decodeAsync(new Blob([bytes]).stream()),
        await collect(library.decodeArrayStream(bytewise([0x92, 1, 2]))),
        await collect(library.decodeMultiStream(bytewise([...bytes, ...bytes]))),
        await decoder.decodeAsync(bytewise(bytes)),
        await collect(new library.Decoder().decodeStream(bytewise([1, 2]))),
        await collect(new library.Decoder().decodeArrayStream(bytewise([0x91, 7]))),
      ];
    }));

  it("gets the same from the timestamp helpers", () =>
    alike((library) =>
      [0, 1, -1, 2 ** 32 * 1000, 2 ** 34 * 1000].map((time) => {
        const spec = library.encodeDateToTimeSpec(new Date(time));
        const bytes = library.encodeTimeSpecToTimestamp(spec);
        const decoded = [library.decodeTimestampToTimeSpec(bytes), library.decodeTimestampExtension(bytes)];
        return [
          spec,
          bytes,
          decoded,
          library.encodeTimestampExtension(new Date(time)),
          library.encodeTimestampExtension(time),
        ];
      }),
    ));
});

describe("an ExtensionCodec written for @msgpack/msgpack", () => {
  function containers({ ExtensionCodec, encode, decode }) {
    const extensionCodec = new ExtensionCodec();
    const add = (type, accepts, write, read) =>
      extensionCodec.register({
        type,
        encode: (value, context) => (accepts(value) ? encode(write(value), { extensionCodec, context }) : null),
        decode(data, extType, context) {
          context.push(extType);
          return read(decode(data, { extensionCodec, context }));
        },
      });
    add(
      4,
      (value) => value instanceof Set,
      Array.from,
      () => "a lower type comes first",
    );
    add(
      0,
      (value) => value instanceof Set,
      Array.from,
      (items) => new Set(items),
    );
    add(
      1,
      (value) => value instanceof Map,
      Array.from,
      (items) => new Map(items),
    );
    add(2, (value) => typeof value === "bigint", String, BigInt);
    add(
      3,
      (value) => value.plain !== undefined,
      ({ plain }) => plain,
      (plain) => ({ plain }),
    );
    add(5, (value) => typeof value === "symbol", Symbol.keyFor, Symbol.for);
    return extensionCodec;
  }
  const value = [new Set([new Map([[1, 5n]])]), { plain: 1 }, Symbol.for("s"), new Date(1), null];

  it("writes the same bytes, and passes the context", async () => {
    const [, decoded, context] = await alike((library) => {
      const options = { extensionCodec: containers(library), context: [] };
      const bytes = library.encode(value, options);
      return [toHex(bytes), library.decode(bytes, options), options.context];
    });
    expect([decoded, context]).toEqual([value, [0, 1, 2, 3, 5]]);
  });

  it("works as an instance of that library's class", () => {
    const options = { extensionCodec: containers(peer), context: [] };
    expect(ours.decode(ours.encode(value, options), options)).toEqual(value);
  });

  it("replaces the timestamp", () =>
    alike(({ ExtensionCodec, EXT_TIMESTAMP, encode, decode, encodeTimeSpecToTimestamp, decodeTimestampToTimeSpec }) => {
      const extensionCodec = new ExtensionCodec();
      const write = (spec) => ("nsec" in spec ? encodeTimeSpecToTimestamp(spec) : null);
      extensionCodec.register({ type: EXT_TIMESTAMP, encode: write, decode: decodeTimestampToTimeSpec });
      const bytes = encode([{ sec: 1, nsec: 2 }], { extensionCodec });
      return [toHex(bytes), decode(bytes, { extensionCodec })];
    }));

  it.each(["", "a", "ab", "abc"])("aligns floats after %j, and views them in place", async (text) => {
    const extensionCodec = new ours.ExtensionCodec();
    extensionCodec.register({
      type: 0,
      encode: (item) =>
        item instanceof Float64Array
          ? (position) => {
              const padding = 8 - (position % 8);
              return Uint8Array.of(padding, ...new Uint8Array(padding - 1), ...new Uint8Array(item.buffer));
            }
          : null,
      decode: (data) => new Float64Array(data.buffer, data.byteOffset + data[0], (data.length - data[0]) / 8),
    });
    const [options, floats] = [{ extensionCodec }, [text, Float64Array.of(0.5, 2)]];
    const bytes = peer.encode(floats, options);
    const pooled = new ours.Encoder({ ...options, pooled: true });
    expect([pooled.encode(floats), pooled.encode(floats)].map(toHex)).toEqual([toHex(bytes), toHex(bytes)]);
    expect(ours.decode(bytes, options)).toEqual(floats);
    expect(await collect(ours.decodeMultiStream(bytewise([...bytes, ...bytes]), options))).toEqual([floats, floats]);
    expect(await collect(ours.decodeArrayStream(bytewise(bytes), options))).toEqual(floats);
  });
});

describe("beside msgpack5's compatibility mode", () => {
  const old = msgpack5({ compatibilityMode: true, forceFloat64: true });

  it("exchanges the same bytes of the old spec", () => {
    const value = Object.fromEntries([0, 31, 32, 255, 256, 65536].map((size) => ["k".repeat(size), "v".repeat(size)]));
    const theirs = old.encode(value).slice();
    expectSameBytes(ours.encode(value, { spec: "old" }), theirs);
    expectSameJson(ours.decode(theirs, { spec: "old" }), value);
  });
});
