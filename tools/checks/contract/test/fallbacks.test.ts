import fc from "fast-check";
import { afterEach, describe, expect, inject, it, vi } from "vitest";
import { jsonValue, records, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { expectSame, range, roundTrip } from "./helpers.ts";

afterEach(() => vi.unstubAllGlobals());

describe.each(formats)("$name", (format) => {
  /** How many functions are made from source while a new shape recurs. */
  function compilesWith(options) {
    const rows = range(30, (id) => ({ [`${format.name} ${JSON.stringify(options)}`]: id }));
    const construct = vi.fn(Reflect.construct);
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    const decoded = roundTrip(format, rows, options);
    vi.unstubAllGlobals();
    expectSame(decoded, rows);
    return construct.mock.calls.length;
  }

  it.skipIf(inject("forbidsEval") || format.isCoded)("compiles one builder for a shape that recurs", () => {
    expect(compilesWith({})).toBe(1);
  });

  it("never tries to compile with compile: false", () => {
    expect(compilesWith({ compile: false })).toBe(0);
  });

  it("reads the same values with compile: false", () => {
    const agrees = fc.property(fc.oneof(records(format), jsonValue(format)), (value) => {
      expectSame(roundTrip(format, value, { compile: false }), value);
    });
    fc.assert(agrees, { seed: SEED, numRuns: 200 });
  });
});
