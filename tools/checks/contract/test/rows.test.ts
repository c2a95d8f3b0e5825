// The rows of a long table are written by compiled code, which must do just what the loop does.
import fc from "fast-check";
import { afterEach, describe, expect, inject, it, vi } from "vitest";
import { jsonValue, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { encodeError, expectRefused, expectRoundTrip, hex, nested, range } from "./helpers.ts";

/** Past the number of rows after which their shape is compiled. */
const LONG = 400;

afterEach(() => vi.unstubAllGlobals());

describe.each(formats)("$name", (format) => {
  const { encode } = format.module;
  let tables = 0;

  /** A table under a key of its own, so that no other test has left code for it. */
  function table(makeRow, ...lastRows) {
    return { [`table ${tables++}`]: [...range(LONG, makeRow), ...lastRows] };
  }

  function expectSameBytes(makeValue) {
    expect(hex(encode(makeValue()))).toBe(hex(encode(makeValue(), { compile: false })));
  }

  function compilesFor(value, options?) {
    const construct = vi.fn(Reflect.construct);
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    encode(value, options);
    vi.unstubAllGlobals();
    return construct.mock.calls.length;
  }

  const point = (id) => ({ id, name: `point ${id}`, x: id / 7 });

  // A format that writes no keys beside the values has no such code, and neither has the walk with `for…in`.
  it.skipIf(inject("forbidsEval") || inject("walksByForIn") || format.sharesText)(
    "compiles one writer for a long table",
    () => {
      const value = table(point);
      expect([compilesFor(value), compilesFor(value)]).toEqual([1, 0]);
    },
  );

  it("never tries to with compile: false, nor for objects that stand far apart", () => {
    expect(compilesFor(table(point), { compile: false })).toBe(0);
    expect(compilesFor(table((id) => ({ id, text: "x".repeat(1000) })))).toBe(0);
  });

  it("writes the same bytes for any keys and values", () => {
    const keys = fc.uniqueArray(fc.string({ unit: "binary", maxLength: 12 }), { minLength: 1, maxLength: 5 });
    const agrees = fc.property(keys, fc.array(jsonValue(format), { minLength: 1, maxLength: 8 }), (names, values) => {
      const rowOf = (valueAt) => Object.fromEntries(names.map((name, at) => [name, valueAt(at)]));
      const last = values.map((_, turn) => rowOf((at) => values[(turn + at) % values.length]));
      const value = table(() => rowOf((at) => at), ...last);
      expectSameBytes(() => value);
    });
    fc.assert(agrees, { seed: SEED, numRuns: 30 });
  });

  it.each(['"]; throw 1; //', "\\", "\u2028", "`", "constructor", "toString", "__proto__", "", "7"])(
    "takes the key %j for text",
    (key) =>
      expectRoundTrip(
        format,
        table((id) => ({ [key]: id, other: "x" })),
      ),
  );

  it("notices a row with other keys", () => {
    const others = [
      { id: 1, name: "a" },
      { ...point(1), y: 2 },
      { name: "a", id: 1, x: 2 },
      { id: 1, name: "a", y: 2 },
      {},
    ];
    expectRoundTrip(format, table(point, ...others, point(2)));
  });

  it("leaves out what JSON does, and counts the rest", () => {
    const wide = (last) => ({ ...Object.fromEntries(range(15, (at) => [`k${at}`, at])), last });
    const value = table(
      wide,
      wide(undefined),
      wide(() => 1),
      wide(Symbol()),
      wide({ toJSON: (key) => key }),
    );
    expectSameBytes(() => value);
  });

  it("reads a row's values once, and before it writes them", () => {
    const [name] = Object.keys(table(point));
    expectSameBytes(() => {
      let reads = 0;
      const changing = {
        id: { toJSON: () => ++changing.x },
        get name() {
          return ++reads;
        },
        x: 1,
      };
      return { [name]: [...range(LONG, point), changing] };
    });
  });

  it("names the place of a fault", () => {
    const pathOf = (value, rest) => `$[${JSON.stringify(Object.keys(value)[0])}][${LONG}]${rest}`;
    const refused = table(point, { ...point(1), name: [new Set()] });
    expectRefused(format, refused, "unsupported", pathOf(refused, ".name[0]"));
    const cyclic = point(1);
    const looped = table(point, Object.assign(cyclic, { x: cyclic }));
    expectRefused(format, looped, "cycle", pathOf(looped, ".x"));
  });

  it("keeps the limit on depth through rows", () => {
    const chain = (levels) => nested(levels, (inner) => ({ link: inner }));
    encode(range(LONG, () => chain(5)));
    expectRoundTrip(format, chain(1000));
    expect(encodeError(() => encode(chain(1001))).code).toBe("depth");
  });
});
