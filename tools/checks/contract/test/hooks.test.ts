import { describe, expect, it } from "vitest";
import { caught } from "../kit/errors.ts";
import { formats } from "./formats.ts";
import { concat, expectNullAt, expectRefused, expectSame, hex, range, roundTrip, spell } from "./helpers.ts";

const SAMPLE = { a: 1, list: [true, { b: "two" }, []], nested: { c: 0.5 } };

/** A hook that changes nothing, and the calls that it got. */
function recorder() {
  const calls: string[] = [];
  function hook(key, value) {
    calls.push(spell([this, key, value]));
    return value;
  }
  return { calls, hook };
}

describe.each(formats)("$name", (format) => {
  const { encode, decode, decodeMulti, Encoder, Decoder } = format.module;
  const replaced = (value, replacer) => decode(encode(value, { replacer }));

  describe("replacer", () => {
    it("gets the holders, keys and values that JSON.stringify gives, in its order", () => {
      const [ours, json] = [recorder(), recorder()];
      expect(hex(encode(SAMPLE, { replacer: ours.hook }))).toBe(hex(encode(SAMPLE)));
      JSON.stringify(SAMPLE, json.hook);
      expect(ours.calls).toEqual(json.calls);
    });

    it("sees a value before its toJSON, and its result still gets toJSON", () => {
      const value = { at: new Date(5), id: 1 };
      const replacer = (key, item) => {
        if (item instanceof Date) return item.getTime();
        return key === "id" ? { toJSON: (name) => `${name}!` } : item;
      };
      expectSame(replaced(value, replacer), { at: 5, id: "id!" });
    });

    it("is applied inside what it or toJSON returned", () => {
      const replacer = (_, item) => (item instanceof Set ? [...item] : item);
      expectSame(replaced([new Set([new Set([1])]), { toJSON: () => [new Set([2])] }], replacer), [[[1]], [[2]]]);
    });

    it("drops a property or nulls an item by returning undefined, and cannot drop the root", () => {
      const replacer = (_, item) => (item === "secret" ? undefined : item);
      expectSame(replaced({ a: "secret", b: [1] }, replacer), { b: [1] });
      expectNullAt(format, "$.b[0]", { a: "secret", b: ["secret", 1] }, { b: [null, 1] }, { replacer });
      expectRefused(format, "secret", "unsupported", "$", { replacer });
    });

    it("changes no bytes when it returns what it was given", () => {
      const kept = { at: new Date(5), big: 5n, boxed: Object("s") };
      const odd = { none: undefined, code: () => 1, ...kept, holes: new Array(format.hasNull ? 2 : 0) };
      const value = [
        odd,
        Object.values(format.hasNull ? odd : kept),
        new Map([
          ["z", 1],
          ["1", 2],
        ]),
        JSON.parse('{"__proto__":{"a":1}}'),
      ];
      expect(hex(encode(value, { replacer: (_, item) => item }))).toBe(hex(encode(value)));
    });

    it("sees the values of a Map under their keys", () => {
      const map = new Map([
        ["a", 1],
        ["b", 2],
      ]);
      expectSame(
        replaced(map, (key, item) => (key === "" ? item : key === "a" ? undefined : key + item)),
        { b: "b2" },
      );
    });

    it("leaves the caller's value as it was", () => {
      const value = structuredClone(SAMPLE);
      encode(value, { replacer: (_, item) => (typeof item === "object" ? item : "changed") });
      expectSame(value, SAMPLE);
    });

    it("can break a cycle", () => {
      const value = { name: "root", self: {} };
      value.self = value;
      expectSame(
        replaced(value, (key, item) => (key === "self" ? "#" : item)),
        { name: "root", self: "#" },
      );
    });

    it("has what it returns refused at the right path", () => {
      expectRefused(format, SAMPLE, "unsupported", "$.list[1].b", {
        replacer: (key, item) => (key === "b" ? new Set() : item),
      });
    });
  });

  describe("reviver", () => {
    it("gets the holders, keys and values that JSON.parse gives, in its order", () => {
      const [ours, json] = [recorder(), recorder()];
      expectSame(roundTrip(format, SAMPLE, { reviver: ours.hook }), JSON.parse(JSON.stringify(SAMPLE), json.hook));
      expect(ours.calls).toEqual(json.calls);
    });

    it("drops a value by returning undefined, as in JSON.parse", () => {
      const reviver = (_, item) => (item === 1 ? undefined : item);
      for (const text of ['{"a":1,"b":[1,2]}', "1"]) {
        expectSame(roundTrip(format, JSON.parse(text), { reviver }), JSON.parse(text, reviver));
      }
    });

    it("keeps __proto__ an own property when it replaces its value", () => {
      const reviver = (key, item) => (key === "__proto__" ? { inherited: true } : item);
      const text = '{"__proto__":1}';
      expectSame(roundTrip(format, JSON.parse(text), { reviver }), JSON.parse(text, reviver));
    });

    it("runs on each value of decodeMulti", () => {
      const reviver = (_, item) => (typeof item === "number" ? item * 2 : item);
      expectSame([...decodeMulti(concat(encode([1]), encode(2)), { reviver })], [[2], 4]);
    });

    if (format.nativeBinary) {
      it("sees bytes whole, not one by one", () => {
        const { calls, hook } = recorder();
        roundTrip(format, Uint8Array.of(1, 2), { reviver: hook });
        expect(calls).toEqual(['[{"":bytes(0102)},"",bytes(0102)]']);
      });
    }
  });

  it("takes null for no hook, as JSON does", () => {
    expectSame(decode(encode(SAMPLE, { replacer: null }), { reviver: null }), SAMPLE);
  });

  it("carries a custom type through a replacer and a reviver", () => {
    const bytes = encode(
      { tags: new Set(["a", new Set([1])]) },
      { replacer: (_, item) => (item instanceof Set ? { $set: [...item] } : item) },
    );
    const decoded = decode(bytes, { reviver: (_, item) => (item.$set ? new Set(item.$set) : item) });
    expect(decoded).toStrictEqual({ tags: new Set(["a", new Set([1])]) });
  });

  it("lets a hook's own error through unchanged, and works afterwards", () => {
    const own = new RangeError("mine");
    const hook = (_, item) => {
      if (item === "bad") throw own;
      return item;
    };
    const encoder = new Encoder({ replacer: hook });
    const decoder = new Decoder({ reviver: hook });
    expect(caught(() => encoder.encode({ a: ["bad"] }))).toBe(own);
    expect(caught(() => decoder.decode(encode({ a: ["bad"] })))).toBe(own);
    expectSame(decoder.decode(encoder.encode(SAMPLE)), SAMPLE);
  });

  describe("re-entry", () => {
    it.each([
      ["encode", () => ({ encode })],
      ["an Encoder", () => new Encoder()],
      ["a pooled Encoder", () => new Encoder({ pooled: true })],
    ])("gets both calls right when a getter or toJSON calls %s", (_, create) => {
      const encoder = create();
      const inner: Uint8Array[] = [];
      const through = (value) => decode(inner[inner.push(encoder.encode(value)) - 1]);
      const row = {
        a: "before",
        get list() {
          return through(SAMPLE);
        },
        last: { toJSON: () => through({ a: 1, other: { toJSON: () => through(SAMPLE) } }) },
      };
      const expected = { a: "before", list: SAMPLE, last: { a: 1, other: SAMPLE } };
      expect(hex(encoder.encode([row, row]))).toBe(hex(encode([expected, expected])));
      expectSame(
        inner.map((bytes) => decode(bytes)),
        range(2, () => [SAMPLE, SAMPLE, expected.last]).flat(),
      );
    });

    it("goes on after a getter has caught the failure of its own call", () => {
      const encoder = new Encoder();
      const value = {
        a: "before",
        get path() {
          return caught(() => encoder.encode({ inner: ["text", new Set()] })).path;
        },
      };
      expectSame(decode(encoder.encode([value])), [{ a: "before", path: "$.inner[1]" }]);
    });

    it("gets both calls right when hooks call their own Encoder and Decoder", () => {
      const fromHex = (text) => Uint8Array.from(text.match(/../g), (pair: string) => Number.parseInt(pair, 16));
      const encoder = new Encoder({ replacer: (key, item) => (key === "packed" ? hex(encoder.encode(item)) : item) });
      const decoder = new Decoder({
        reviver: (key, item) => (key === "packed" ? decoder.decode(fromHex(item)) : item),
      });
      const value = { first: "outer text", packed: { packed: SAMPLE, after: "inner text" }, after: "more text" };
      const bytes = encoder.encode(value);
      expectSame(decoder.decode(bytes), value);
      expectSame([...decoder.decodeMulti(concat(bytes, bytes))], [value, value]);
    });
  });
});
