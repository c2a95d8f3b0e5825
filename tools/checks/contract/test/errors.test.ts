import * as core from "@binjson/core";
import { describe, expect, it } from "vitest";
import { caught } from "../kit/errors.ts";
import { formats } from "./formats.ts";
import {
  concat,
  decodeError,
  encodeError,
  expectRefused,
  expectRoundTrip,
  expectSame,
  hex,
  messageOf,
  nested,
  range,
  startOf,
} from "./helpers.ts";

const SAMPLE = { id: 70000, name: "héllo wörld", list: [0.1, 0.2], rows: [{ a: true }, { a: -(2 ** 40) }], none: {} };

describe.each(formats)("$name", (format) => {
  const { encode, decode, Encoder, Decoder } = format.module;
  const malformed = messageOf(format, format.malformed);

  it("exports the error classes of core", () => {
    expect(format.module.EncodeError).toBe(core.EncodeError);
    expect(format.module.DecodeError).toBe(core.DecodeError);
  });

  describe("EncodeError", () => {
    it("names the format, the cause, the place and the remedy", () => {
      const error = encodeError(() => encode({ tags: new Set() }));
      expect(error).toBeInstanceOf(Error);
      expect(error.name).toBe("EncodeError");
      expect(error.message).toBe(
        `${format.name}: cannot encode a Set at $.tags; convert it to an array or pass a replacer`,
      );
    });

    it.each([
      ["$.users[3].avatar", (bad) => ({ users: [1, 2, 3, { name: "x", avatar: bad }] })],
      ['$["first name"]["0"][""]', (bad) => ({ "first name": { 0: { "": bad } } })],
      ["$.second", (bad) => ({ dropped: () => 1, second: bad })],
      ["$.map.key[0]", (bad) => ({ map: new Map([["key", [bad]]]) })],
      ["$[0].made", (bad) => [{ toJSON: () => ({ made: bad }) }]],
    ])("has the path %s", (path, place) => {
      expectRefused(format, place(new Set()), "unsupported", path);
    });

    it.each([
      ["an object", "$.a.self", (value) => Object.assign(value, { self: value })],
      ["an array", "$.a.list[1]", (value) => Object.assign(value, { list: [0, value] })],
      ["a Map", "$.a.self", (_, map = new Map()) => map.set("self", map)],
      ["fifty levels", `$.a.far${"[0]".repeat(50)}`, (value) => Object.assign(value, { far: wrapped(value, 50) })],
    ])("reports a cycle through %s where it closes", (_, path, tie) => {
      const value = { a: tie({}) };
      expectRefused(format, value, "cycle", path);
      expectRefused(format, value, "cycle", path, { replacer: (_key, same) => same });
      expectRefused(format, value, "cycle", path, { maxDepth: Infinity });
    });

    it("does not take a value that appears twice for a cycle", () => {
      const shared = nested(12);
      expectRoundTrip(
        format,
        range(20, (levels) => wrapped([shared, shared], levels)),
      );
    });

    it("lets a getter's or toJSON's own error through unchanged", () => {
      const own = new RangeError("mine");
      const fail = () => {
        throw own;
      };
      expect(caught(() => encode([{ a: { toJSON: fail } }]))).toBe(own);
      expect(caught(() => encode([Object.defineProperty({}, "a", { get: fail, enumerable: true })]))).toBe(own);
    });

    it.each([{}, { pooled: true }])("leaves an Encoder with the options %j working", (options) => {
      const expected = hex(encode(SAMPLE));
      const encoder = new Encoder(options);
      const cycle: unknown[] = [SAMPLE];
      cycle.push(cycle);
      for (const bad of [{ ...SAMPLE, long: ["x".repeat(100_000), new Set()] }, cycle, nested(1001), () => 1]) {
        encodeError(() => encoder.encode(bad));
        expect(hex(encoder.encode(SAMPLE))).toBe(expected);
      }
    });
  });

  describe("DecodeError", () => {
    it("names the format and the byte where the input is invalid", () => {
      const offset = startOf(format) + format.malformedAt;
      const error = decodeError(() => decode(malformed));
      expect(error).toBeInstanceOf(Error);
      expect(error).toMatchObject({ name: "DecodeError", code: "invalid", offset });
      expect(error.message).toMatch(new RegExp(`^${format.name}: expected .+ at byte ${offset}$`));
    });

    it("counts the offset from the start of a view, and across the values of decodeMulti", () => {
      const first = encode(SAMPLE);
      const view = concat([0, 0, 0], first, malformed).subarray(3);
      const error = decodeError(() => [...format.module.decodeMulti(view)]);
      expect(error.offset).toBe(first.length + startOf(format) + format.malformedAt);
    });

    it("is truncated for empty input", () => {
      expect(decodeError(() => decode(new Uint8Array(0)))).toMatchObject({ code: "truncated", offset: 0 });
    });

    it("is truncated for every prefix of a message, even just after the whole was read", () => {
      // The second is past the size up to which a decoder works on a copy.
      for (const value of [SAMPLE, [SAMPLE, "x".repeat(1100), SAMPLE]]) {
        const bytes = encode(value);
        for (let size = 0; size < bytes.length; size++) {
          decode(bytes);
          const error = decodeError(() => decode(bytes.subarray(0, size)));
          expect(error.code).toBe("truncated");
          expect(error.offset).toBeLessThanOrEqual(size);
        }
      }
    });

    it("carries the value and the rest when more input follows", () => {
      const first = encode(SAMPLE);
      const error = decodeError(() => decode(concat(first, [1, 2, 3])));
      expect(error).toMatchObject({ code: "trailing", offset: first.length });
      expect(error.message).toMatch(new RegExp(`^${format.name}: .*decodeMulti`));
      // What the error holds must outlast the next call.
      decode(encode("x".repeat(500)));
      expectSame(error.value, SAMPLE);
      expectSame(error.rest, Uint8Array.of(1, 2, 3));
    });

    const list = format.byteLists ? [256] : [1];
    it.each([["text"], [null], [undefined], [5], [list], [{}]])("is invalid for %j, which is not bytes", (input) => {
      expect(decodeError(() => decode(input))).toMatchObject({ code: "invalid", offset: 0 });
    });

    it("leaves the Decoder working", () => {
      const bytes = encode(SAMPLE);
      const decoder = new Decoder({ maxDepth: 5, maxStrLength: 300 });
      const failures = {
        truncated: bytes.subarray(0, -3),
        invalid: malformed,
        trailing: concat(bytes, bytes),
        depth: encode(nested(6)),
        limit: encode({ a: ["x".repeat(301)] }),
      };
      for (const [code, bad] of Object.entries(failures)) {
        expect(decodeError(() => decoder.decode(bad)).code).toBe(code);
        expectSame(decoder.decode(bytes), SAMPLE);
      }
    });
  });

  describe("bad options", () => {
    function expectRejected(action, options) {
      const error = caught(action);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toContain(`the option ${Object.keys(options)[0]} must be`);
    }

    it.each([{ maxDepth: -1 }, { maxDepth: Number.NaN }, { maxDepth: "9" }, { replacer: ["id"] }])(
      "makes no Encoder with %o",
      (options) => expectRejected(() => new Encoder(options), options),
    );

    it.each([
      { int64: "BigInt" },
      { invalidUtf8: "ignore" },
      { reviver: "revive" },
      { maxDepth: Number.NaN },
      { maxEmptyItems: -1 },
      { maxStrLength: "1" },
      { maxBinLength: null },
      { maxArrayLength: -1 },
      { maxMapLength: Number.NaN },
    ])("makes no Decoder with %o", (options) => expectRejected(() => new Decoder(options), options));
  });
});

function wrapped(value, levels) {
  return levels === 0 ? value : [wrapped(value, levels - 1)];
}
