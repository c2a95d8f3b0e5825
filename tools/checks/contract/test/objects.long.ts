import { describe, expect, it } from "vitest";
import { AWKWARD_KEYS } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { expectRoundTrip, expectSame, indexOfBytes, range, roundTrip, utf8 } from "./helpers.ts";

/** Past the number of uses after which a shape's builder is compiled. */
const OFTEN = 20;

const objectWith = (keys) => Object.fromEntries(keys.map((key, index) => [key, index]));

describe.each(formats)("$name", (format) => {
  const { encode, decode } = format.module;

  it("keeps empty containers and empty keys", () => {
    for (const value of [{}, [], "", [{}], [[], {}, ""], { "": {} }, { "": "" }]) expectRoundTrip(format, value);
  });

  it("keeps key order when the same keys come in different orders", () => {
    const orders = ["zam", "zma", "azm", "maz"].map((order) => objectWith([...order]));
    expectRoundTrip(format, range(OFTEN, () => orders).flat());
  });

  it("makes __proto__ an own property, as JSON.parse does", () => {
    const value = JSON.parse('{"a":1,"__proto__":{"inherited":true},"b":2}');
    for (let turn = 0; turn < OFTEN; turn++) {
      const decoded = roundTrip(format, value);
      expect(Object.getPrototypeOf(decoded)).toBe(Object.prototype);
      expect(Object.getOwnPropertyDescriptor(decoded, "__proto__")).toEqual({
        value: { inherited: true },
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  });

  it("takes keys that look like code or indexes as data, however often they recur", () => {
    for (const key of AWKWARD_KEYS) {
      const shapes = [[key], [key, "after"], ["before", key]].map(objectWith);
      expectRoundTrip(format, range(OFTEN, () => shapes).flat());
    }
    expectRoundTrip(format, objectWith(AWKWARD_KEYS));
  });

  it("tells apart keys of any length that differ in one byte", () => {
    for (const length of range(24, (index) => index + 1)) {
      const usual = "k".repeat(length);
      const others = range(length, (at) => `${usual.slice(0, at)}j${usual.slice(at + 1)}`);
      const keys = [...others, `${usual}k`, usual.slice(1)].flatMap((other) => [usual, usual, other]);
      expectRoundTrip(
        format,
        keys.map((key) => ({ [key]: 1 })),
      );
    }
  });

  it("tells apart shapes of which one starts the other", () => {
    const shapes = [3, 1, 2, 0, 4].map((count) => objectWith(["p", "q", "r", "s"].slice(0, count)));
    expectRoundTrip(format, range(OFTEN, () => shapes).flat());
  });

  it("keeps a shape that nests in itself", () => {
    const tree = (depth) => ({ left: depth ? tree(depth - 1) : 0, depth, right: depth ? tree(depth - 1) : 0 });
    expectRoundTrip(format, tree(6));
  });

  it("gives each decoded object and array an identity of its own", () => {
    const shared = { list: [], fields: {} };
    const decoded = roundTrip(
      format,
      range(OFTEN, () => shared),
    );
    expect(new Set(decoded.flatMap((item) => [item, item.list, item.fields])).size).toBe(3 * OFTEN);
  });

  it.skipIf(format.isCoded)("lets the last of two equal keys win in the first one's place, as JSON.parse does", () => {
    const bytes = encode({ twinA: 1, other: 2, twinB: 3 });
    bytes.set(utf8("twinA"), indexOfBytes(bytes, utf8("twinB")));
    for (let turn = 0; turn < OFTEN; turn++) expectSame(decode(bytes), { twinA: 3, other: 2 });
  });

  it.each([15, 16, 127, 128, 255, 256, 257, 70_000])("holds %i keys, and as many items", (count) => {
    const object = objectWith(range(count, (index) => `key${index}`));
    expectRoundTrip(format, [object, range(count)]);
  });

  it("holds a dictionary of records under numeric ids", () => {
    expectRoundTrip(format, Object.fromEntries(range(600, (id) => [id * 37, { id, tags: { [`t${id % 3}`]: id } }])));
  });

  it("stays exact while more shapes pass than any cache holds", () => {
    // Enough to fill the cache of keys, and then to miss it until it starts afresh.
    const rows = range(90_000, (index) => `{"u${index}":0}${index % 100 ? "" : `,{"usual":{"id":${index}}}`}`);
    const json = `[${rows}]`;
    expect(JSON.stringify(roundTrip(format, JSON.parse(json))) === json).toBe(true);
  });

  it("reads each getter once", () => {
    let reads = 0;
    const value = {
      get count() {
        return ++reads;
      },
    };
    expectRoundTrip(format, [value, value], [{ count: 1 }, { count: 2 }]);
  });

  it("writes a whole message when a getter changes the array around it", () => {
    const array: unknown[] = [
      {
        get a() {
          return array.push(3);
        },
      },
      2,
    ];
    expectRoundTrip(format, array, [{ a: 3 }, 2]);
  });
});
