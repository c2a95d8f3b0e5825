import { describe, expect, it } from "vitest";
import { formats } from "./formats.ts";
import {
  concat,
  decodeError,
  encodeError,
  expectRefused,
  expectSame,
  greedyHeaders,
  itemOf,
  messageOf,
  nested,
  nestedArrayBytes,
  range,
  roundTrip,
} from "./helpers.ts";

const CONTAINERS = [
  ["arrays", (inner) => [inner], "[0]"],
  ["objects", (inner) => ({ a: inner }), ".a"],
  ["instances", (inner) => Object.assign(Object.create(null), { a: inner }), ".a"],
  ["maps", (inner) => new Map([["a", inner]]), ".a"],
];

describe.each(formats)("$name", (format) => {
  const { encode, decode, decodeMulti } = format.module;

  function expectStopped(bytes, options, code, option) {
    const error = decodeError(() => decode(bytes, options));
    expect(error).toMatchObject({ code, option });
    expect(error.message).toContain(`: ${error.reason} at byte ${error.offset};`);
    expect(error.message).toMatch(new RegExp(`^${format.name}: .* at byte ${error.offset}; raise ${option}$`));
  }

  /** `value` is exactly at the limit. It is read first without one, so that anything learned from it is in play. */
  function expectLimit(option, limit, value) {
    const bytes = encode(value);
    for (let turn = 0; turn < 10; turn++) decode(bytes);
    expectSame(decode(bytes, { [option]: limit }), value);
    expectStopped(bytes, { [option]: limit - 1 }, "limit", option);
  }

  describe.each(CONTAINERS)("maxDepth with %s", (_, wrap, step) => {
    it("allows 1,000 levels by default, both ways", () => {
      let value = roundTrip(format, nested(1000, wrap));
      for (let level = 0; level < 1000; level++) [value] = Object.values(value);
      expect(value).toBe(7);
      const same = (_key, item) => item;
      const bytes = encode(nested(1000, wrap), { replacer: same });
      expectSame(encode(decode(bytes, { reviver: same })), encode(nested(1000, wrap)));
    });

    it("stops at 1,001 levels by default, both ways", () => {
      const value = nested(1001, wrap);
      expectRefused(format, value, "depth", `$${step.repeat(1000)}`);
      expect(encodeError(() => encode(value)).message).toMatch(/raise maxDepth$/);
      expectStopped(encode(value, { maxDepth: 1001 }), undefined, "depth", "maxDepth");
    });

    it.each([0, 1, 8, 9])("can be set to %i", (maxDepth) => {
      const bytes = encode(nested(maxDepth, wrap), { maxDepth });
      expectSame(decode(bytes, { maxDepth }), decode(bytes));
      const deeper = nested(maxDepth + 1, wrap);
      expectRefused(format, deeper, "depth", `$${step.repeat(maxDepth)}`, { maxDepth });
      expectStopped(encode(deeper), { maxDepth }, "depth", "maxDepth");
    });

    it("reports a value deeper than the call stack as depth", () => {
      const value = nested(30_000, wrap);
      for (const replacer of [undefined, (_key, same) => same]) {
        expect(encodeError(() => encode(value, { maxDepth: Infinity, replacer })).code).toBe("depth");
      }
    });
  });

  it("counts an empty container, or one of floats, as a level", () => {
    for (const inner of [[], {}, [0.1, 0.2]]) {
      expectRefused(format, [inner], "depth", "$[0]", { maxDepth: 1 });
      expectStopped(encode([inner]), { maxDepth: 1 }, "depth", "maxDepth");
    }
  });

  it.skipIf(format.isCoded)("reports input deeper than the call stack as depth", () => {
    const bytes = nestedArrayBytes(format, 100_000, itemOf(format, 7), (size) => (format.sizedContainers ? size : 1));
    expectStopped(bytes, undefined, "depth", "maxDepth");
    expect(decodeError(() => decode(bytes, { maxDepth: Infinity })).code).toBe("depth");
  });

  it("stops a toJSON that nests without end", () => {
    const endless = { toJSON: () => [endless] };
    expectRefused(format, endless, "depth", `$${"[0]".repeat(1000)}`);
  });

  it.each([1, 5, 64, 300])("counts the bytes of a string or key of %i characters against maxStrLength", (length) => {
    expectLimit("maxStrLength", length, ["x".repeat(length)]);
    expectLimit("maxStrLength", 3 * length, ["中".repeat(length)]);
    expectLimit("maxStrLength", 3 * length, [{ ["中".repeat(length)]: 1 }, 70000]);
  });

  it.each([1, 2, 20, 300])("counts %i items against maxArrayLength and maxMapLength", (count) => {
    expectLimit("maxArrayLength", count, { list: range(count) });
    expectLimit("maxArrayLength", count, { floats: range(count, (index) => index + 0.1) });
    expectLimit("maxMapLength", count, [Object.fromEntries(range(count, (index) => [`k${index}`, index]))]);
  });

  if (format.nativeBinary) {
    it.each([1, 300])("counts %i bytes against maxBinLength", (size) => {
      expectLimit("maxBinLength", size, [new Uint8Array(size)]);
    });

    it("applies each limit to its own kind of item only", () => {
      const bytes = new Uint8Array(9);
      expectSame(roundTrip(format, bytes, { maxStrLength: 0, maxArrayLength: 0, maxMapLength: 0 }), bytes);
      expectSame(roundTrip(format, { text: "long" }, { maxBinLength: 0, maxArrayLength: 0 }), { text: "long" });
    });
  }

  it("does not count items that take bytes against maxEmptyItems", () => {
    const value = [true, false, "", [], {}];
    expectSame(roundTrip(format, value, { maxEmptyItems: 0 }), value);
  });

  it("applies the limits to each value of decodeMulti afresh", () => {
    const bytes = concat(...range(50, () => encode([[1, 2]])));
    expectSame(
      [...decodeMulti(bytes, { maxDepth: 2, maxArrayLength: 2 })],
      range(50, () => [[1, 2]]),
    );
  });

  // In a message that is known to be whole, such a count is wrong and not cut short.
  const overrun = format.header ? "invalid" : "truncated";

  it.skipIf(format.isCoded)("refuses an array that declares four billion items", () => {
    const bytes = messageOf(format, format.arrayHeader(0xffffffff));
    expect(decodeError(() => decode(bytes))).toMatchObject({ code: overrun, offset: bytes.length });
  });

  if (!format.sizedContainers && !format.isCoded) {
    it("finds nested headers that each claim the rest of the input truncated, within the first few", () => {
      const error = decodeError(() => decode(greedyHeaders(format)));
      expect(error.code).toBe(overrun);
      expect(error.offset).toBeLessThan(100);
    });
  }
});
