// An encoder walks an object by lists or with `for…in`, as the engine prefers. These hold for both.
import { describe, it } from "vitest";
import { formats } from "./formats.ts";
import { expectRefused, expectRoundTrip, expectSame, range, roundTrip } from "./helpers.ts";

function whilePolluted(action) {
  Object.assign(Object.prototype, { inherited: 1 });
  try {
    return action();
  } finally {
    delete Object.prototype.inherited;
  }
}

/** A deleted field may be left out, or come back with no value. */
const withValues = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value != null));

describe.each(formats)("$name", (format) => {
  const { encode, decode } = format.module;

  it("leaves out the enumerable keys of a prototype", () => {
    const child = Object.assign(Object.create({ inherited: 1, shadowed: 2 }), { own: 3, shadowed: 4 });
    expectRoundTrip(format, [child, Object.create({ inherited: 1 })], [{ own: 3, shadowed: 4 }, {}]);
  });

  it("leaves out an enumerable key of Object.prototype", () => {
    const value = { a: { b: 1 }, c: {} };
    expectSame(decode(whilePolluted(() => encode(value))), value);
  });

  it("does not write an inherited key in the place of one that is left out or deleted", () => {
    const value = Object.create({ first: 1, second: 2, deleted: 3 }, { own: { enumerable: true, get: () => 4 } });
    value.skipped = () => {};
    const deleting = Object.create({ inherited: 1 });
    Object.defineProperty(deleting, "a", { enumerable: true, get: () => delete deleting.b });
    deleting.b = 2;
    expectSame(roundTrip(format, [value, deleting]).map(withValues), [{ own: 4 }, { a: true }]);
  });

  // Sixteen keys take a longer header than fifteen.
  it.each([1, 14, 300])("keeps the other fields when a getter deletes one, beside %i more", (count) => {
    const rest = Object.fromEntries(range(count, (index) => [`k${index}`, index]));
    const object = {
      get first() {
        return delete this.second;
      },
      second: 2,
      ...rest,
    };
    const [decoded, after] = roundTrip(format, [object, "after"]);
    expectSame([withValues(decoded), after], [{ first: true, ...rest }, "after"]);
  });

  it("leaves out the fields that a getter adds", () => {
    const object = Object.create({ inherited: 0 });
    const add = () => Object.keys(Object.assign(object, { added: 1, inherited: 1 })).length;
    Object.defineProperty(object, "first", { enumerable: true, get: add });
    object.second = 2;
    expectRoundTrip(format, [object, "after"], [{ first: 4, second: 2 }, "after"]);
  });

  it("writes index keys first, in their order", () => {
    expectRoundTrip(format, [{ b: 1, 10: 2, a: 3, 2: 4 }, { b: 1 }]);
  });

  it("writes the keys that a proxy lists", () => {
    const proxy = new Proxy(
      {},
      {
        ownKeys: () => ["b", "a"],
        getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
        get: (target, key) => (key === "a" || key === "b" ? key : target[key]),
      },
    );
    expectRoundTrip(format, proxy, { b: "b", a: "a" });
  });

  it("refuses keys that would be read as one, wherever they stand", () => {
    expectRefused(format, { inner: { "a\ud800": 1, name: 2, "a\ud801": 3 } }, "unsupported", "$.inner");
    expectRefused(format, { inner: { 1: 1, "a\ud800": 2, "a\ud801": 3 } }, "unsupported", "$.inner");
  });

  it.each([128, 129, 255, 256])("treats an object of %i keys as it does a small one", (count) => {
    const fields = (length) => Object.fromEntries(range(length, (index) => [index % 2 ? index : `k${index}`, index]));
    const kept = fields(count - 1);
    expectRoundTrip(format, { omitted() {}, ...kept }, kept);
    const inner = { ...fields(count - 2), "a\ud800": 1, "a\ud801": 2 };
    expectRefused(format, { inner }, "unsupported", "$.inner");
  });
});
