import { execFileSync } from "node:child_process";
import { adapt, decode, ExtData, ExtensionCodec, encode, struct, Timestamp } from "@binjson/msgpack";
import { afterEach, describe, expect, it, vi } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { keys, nullFields } from "../../../tools/checks/contract/kit/samples.ts";

afterEach(() => vi.unstubAllGlobals());

describe.each([true, false])("a struct with compile: %s", (compile) => {
  const make = (schema, options) => struct(schema, { compile, ...options });
  const one = (type, options) => make({ a: type }, { as: "array", ...options });

  it("writes a map in the schema's order, or an array", () => {
    const schema = { id: "uint32", name: { type: "string", key: "n" } };
    const value = { name: "A", id: 1 };
    const [map, array] = [make(schema), make(schema, { as: "array" })];
    expect([map.encode(value), array.encode(value)].map(toHex)).toEqual([hex("82 a26964 01 a16e a141"), "9201a141"]);
    expect([map.decode(map.encode(value)), array.decode(array.encode(value))]).toStrictEqual([value, value]);
  });

  it.each([
    ["boolean", false, "c2"],
    ["string", "é".repeat(16), `d920${"c3a9".repeat(16)}`],
    ["number", -0, "cb8000000000000000"],
    ["number", 300, "cd012c"],
    ["int", -(2 ** 53 - 1), "d3ffe0000000000001"],
    ["int8", -128, "d080"],
    ["int16", -32768, "d18000"],
    ["int32", -(2 ** 31), "d280000000"],
    ["int64", -1n, "d3ffffffffffffffff"],
    ["uint8", 255, "ccff"],
    ["uint16", 65535, "cdffff"],
    ["uint32", 2 ** 32 - 1, "ceffffffff"],
    ["uint64", 2n ** 64n - 1n, "cfffffffffffffffff"],
    ["float32", 0.5, "ca3f000000"],
    ["float64", 1, "cb3ff0000000000000"],
    ["binary", fromHex("07"), "c40107"],
    ["date", new Date(1000), "d6ff00000001"],
    ["timestamp", new Timestamp(1, 1), "d7ff0000000400000001"],
    ["any", { b: [null] }, "81a16291c0"],
    [[["int"]], [[-1], []], "92 91ff 90"],
    [{ mapOf: "int" }, { b: 1 }, "81a16201"],
    [[{ type: "int", nullable: true }], [null, 1], "92c001"],
    [ExtData, new ExtData(1, fromHex("07")), "d40107"],
  ])("holds the type %j", (type, a, bytes) => {
    expect(toHex(one(type).encode({ a }))).toBe(hex(`91 ${bytes}`));
    expect(one(type).decode(fromHex(`91 ${bytes}`))).toStrictEqual({ a });
  });

  it.each([
    ["uint8", "cb4000000000000000", 2],
    ["float64", "02", 2],
    ["number", "cf8000000000000000", 2 ** 63],
    ["int64", "02", 2n],
    ["binary", "a1ff", fromHex("ff")],
  ])("reads %s from another writer's %s", (type, bytes, a) => {
    expect(one(type).decode(fromHex(`91 ${bytes}`))).toStrictEqual({ a });
  });

  it.each([
    ["string", 1, "unsupported", "$.a"],
    ["string", null, "unsupported", "$.a"],
    ["any", undefined, "unsupported", "$.a"],
    ["uint8", 256, "range", "$.a"],
    ["int", 0.5, "range", "$.a"],
    ["int", -0, "range", "$.a"],
    ["uint64", -1n, "range", "$.a"],
    ["int64", 1, "unsupported", "$.a"],
    ["float32", 0.1, "range", "$.a"],
    ["date", new Date(Number.NaN), "range", "$.a"],
    [["int"], [1, "2"], "unsupported", "$.a[1]"],
    [["int"], new Set(), "unsupported", "$.a"],
    [{ mapOf: "int" }, { "x y": true }, "unsupported", '$.a["x y"]'],
    [struct({}), new Map([[1, 2]]), "unsupported", "$.a"],
    [[struct({ b: "any" })], [{ b: { c: new Set() } }], "unsupported", "$.a[0].b.c"],
    [struct({ b: "int" }), { b: 1, c: 2 }, "unsupported", "$.a.c"],
  ])("refuses what does not fit %j, with its path", (type, a, code, path) => {
    expect(caught(() => one(type).encode({ a }))).toMatchObject({ name: "EncodeError", code, path });
  });

  it("drops extra properties only when asked to", () => {
    expect(toHex(one("int", { extraProperties: "ignore" }).encode({ a: 1, b: 2 }))).toBe("9101");
    expect(toHex(one("int").encode({ b: undefined, a: 1 }))).toBe("9101");
  });

  it.each([
    ["string", 1, "expected a string but found an integer for $.a at byte 1"],
    ["uint8", 256, "expected a uint8 but found 256 for $.a at byte 1"],
    ["number", 2n ** 63n + 1n, "expected a number but found 9223372036854775809 for $.a"],
    ["date", new Timestamp(2n ** 60n), "outside the range of Date for $.a"],
    [[struct({ b: "int" })], [{ b: 1 }, { c: 1 }], "found no value for $.a[1].b at byte 6"],
    [{ mapOf: ["int"] }, { b: [null] }, "found nil for $.a.b[0]"],
  ])("does not read what does not fit %j", (type, a, message) => {
    const error = caught(() => one(type).decode(encode([a])));
    expect(error).toMatchObject({ name: "DecodeError", code: "invalid", message: expect.stringContaining(message) });
  });

  it.each(["map", "array"])("lets an old and a new version read each other as a %s", (as) => {
    const old = make({ id: "int" }, { as });
    const next = make(
      { id: "int", note: { type: "string", optional: true }, tags: { type: ["any"], default: [] } },
      { as },
    );
    expect(old.decode(next.encode({ id: 1, note: "n", tags: [{ a: [1] }] }))).toStrictEqual({ id: 1 });
    expect(next.decode(old.encode({ id: 1 }))).toStrictEqual({ id: 1, tags: [] });
    expect(next.decode(next.encode({ id: 1 }))).toStrictEqual({ id: 1, tags: [] });
  });

  it("writes defaults, and gives each result its own", () => {
    const codec = make({ a: { type: ["int"], default: [1] } });
    codec.decode(fromHex("80")).a.push(2);
    expect([codec.decode(fromHex("80")), toHex(codec.encode({}))]).toEqual([{ a: [1] }, "81a1619101"]);
  });

  it("keeps absent apart from null", () => {
    const schema = { a: { type: "int", optional: true }, b: { type: "int", optional: true, nullable: true } };
    const array = make({ ...schema, c: schema.a }, { as: "array" });
    expect([{}, { b: null }].map((value) => toHex(array.encode(value)))).toEqual(["90", "92c0c0"]);
    expect(make(schema).decode(encode({ a: null, b: null }))).toStrictEqual({ b: null });
    expect(caught(() => array.encode({ c: 1 })).path).toBe("$.b");
  });

  it("reads keys in any order and spelling, skips unknown ones, and takes the last duplicate", () => {
    const value = make({ a: "int", b: "int" }).decode(fromHex("86 a16101 a162 02 9101 80 a2626209 07 08 d90161 03"));
    expect(Object.entries(value)).toEqual(Object.entries({ a: 3, b: 2 }));
  });

  it.each([false, true])("takes any text as a name, with optional: %s", (optional) => {
    const names = ["__proto__", "constructor", '"};throw 1//', "\u2028\\\n`", "", "é".repeat(40), "7"];
    const codec = make(Object.fromEntries(names.map((name) => [name, { type: "any", optional }])));
    const value = Object.fromEntries(names.map((name) => [name, { x: 1 }]));
    expect(toHex(codec.encode(value))).toBe(toHex(encode(value)));
    expect(Object.entries(codec.decode(encode(value)))).toEqual(Object.entries(value));
    if (!optional) return;
    expect(toHex(codec.encode({}))).toBe("80");
    expect(Object.keys(codec.decode(encode({ ["__proto__"]: {} })))).toEqual(["__proto__"]);
  });

  it.each([16, 300])("holds %i fields", (count) => {
    const codec = make(Object.fromEntries(keys(count).map((name) => [name, "any"])));
    expect(toHex(codec.encode(nullFields(count)))).toBe(toHex(encode(nullFields(count))));
    expect(codec.decode(encode(nullFields(count)))).toEqual(nullFields(count));
  });

  it("holds itself, up to maxDepth and without cycles", () => {
    const Tree = make({ children: [{ lazy: () => Tree }] }, { as: "array" });
    const tree = { children: [{ children: [] }] };
    expect(Tree.decode(Tree.encode(tree))).toEqual(tree);
    tree.children.push(tree);
    expect(caught(() => Tree.encode(tree))).toMatchObject({ code: "cycle", path: "$.children[1]" });
    expect(caught(() => Tree.decode(fromHex(`${"91".repeat(5001)}90`))).code).toBe("depth");
  });

  it("holds a class that adapts itself", () => {
    class Point {
      constructor(x) {
        this.x = x;
      }
      toMsgpack() {
        return [this.x];
      }
      static fromMsgpack([x]) {
        return new Point(x);
      }
    }
    expect(toHex(one(Point).encode({ a: new Point(7) }))).toBe("919107");
    expect(one(Point).decode(fromHex("919107"))).toStrictEqual({ a: new Point(7) });
    expect(caught(() => one(Point).encode({ a: { x: 7 } })).path).toBe("$.a");
  });

  it("holds a class that is adapted from outside, and refuses one that is not adapted", () => {
    const codec = one(adapt(Set, ["int"], { encode: (set) => [...set], decode: (items) => new Set(items) }));
    expect(toHex(codec.encode({ a: new Set([7]) }))).toBe("919107");
    expect(codec.decode(fromHex("919107"))).toStrictEqual({ a: new Set([7]) });
    class Plain {}
    expect(() => one(Plain).encode({ a: new Plain() })).toThrow("could not be read back at $.a");
  });

  it("holds a class that is registered as an extension", () => {
    const extensionCodec = new ExtensionCodec();
    const toBytes = (value) => (value instanceof Set ? Uint8Array.from(value) : null);
    extensionCodec.register({ type: 1, encode: toBytes, decode: (data) => new Set(data) });
    const codec = one(Set, { extensionCodec });
    expect(toHex(codec.encode({ a: new Set([7]) }))).toBe("91d40107");
    expect(codec.decode(fromHex("91d40107"))).toEqual({ a: new Set([7]) });
    expect(caught(() => codec.decode(fromHex("91d40207"))).code).toBe("invalid");
  });

  it.each([{ sortKeys: true }, { spec: "old" }, { forceFloat32: true }])(
    "writes what encode does with %j",
    (options) => {
      const long = "k".repeat(40);
      const codec = make({ z: { mapOf: "number" }, [long]: "string", a: "binary" }, options);
      const value = { z: { y: 0.5, x: 1 }, [long]: long, a: fromHex("ff") };
      expect(toHex(codec.encode(value))).toBe(toHex(encode(value, options)));
      expect(codec.decode(codec.encode(value))).toEqual(value);
    },
  );

  it("lets a hook's own error through", () => {
    const error = new RangeError("mine");
    function fail() {
      throw error;
    }
    const codecs = [one(adapt(Set, "int", { encode: fail, decode: fail })), one("any", { reviver: fail })];
    for (const codec of codecs) expect(caught(() => codec.decode(fromHex("9101")))).toBe(error);
  });

  it("may be used again from inside its own hooks", () => {
    const inner = adapt(Array, "binary", {
      encode: ([a]) => codec.encode({ a }),
      decode: (bytes) => [codec.decode(bytes).a],
    });
    const codec = one({ type: inner, nullable: true });
    expect(codec.decode(codec.encode({ a: [[null]] }))).toEqual({ a: [[null]] });
  });

  it("reads lists, and values laid end to end", () => {
    const Row = make({ a: "int" });
    expect(make([Row]).decode(encode([{ a: 1 }]))).toEqual([{ a: 1 }]);
    expect([...Row.decodeMulti(fromHex("81a16101 81a16102"))]).toEqual([{ a: 1 }, { a: 2 }]);
    expect(caught(() => Row.decode(fromHex("81a16101 00"))).code).toBe("trailing");
  });

  it("reads each message's own text in a field of any type", () => {
    const codec = one("any");
    expect(["first", "other"].map((a) => codec.decode(encode([a])).a)).toEqual(["first", "other"]);
  });

  it("passes options on to fields of any type", () => {
    const replacer = (_key, value) => (value instanceof Set ? [...value] : value);
    const codec = one("any", { replacer, maps: "map" });
    expect(codec.decode(codec.encode({ a: { b: new Set([1]) } }))).toEqual({ a: new Map([["b", [1]]]) });
  });

  it.each([
    [{ maxStrLength: 3 }, "limit"],
    [{ maxBinLength: 1 }, "limit"],
    [{ maxArrayLength: 1 }, "limit"],
    [{ maxMapLength: 1 }, "limit"],
    [{ maxDepth: 2 }, "depth"],
  ])("holds %j", (limit, code) => {
    const bytes = encode({ list: [1, 2], b: fromHex("0102"), c: [[]] });
    const schema = { list: ["int"], b: "binary", c: "any" };
    for (const codec of [make(schema, limit), make({}, limit)])
      expect(caught(() => codec.decode(bytes)).code).toBe(code);
  });

  it("is truncated wherever the input is cut, and at once for a huge count", () => {
    const codec = make({ identity: "int", name: "string", at: "date", list: ["number"] });
    const bytes = encode({ identity: 300, other: [1], name: "Ada", at: new Date(1), list: [0.5] });
    for (let size = 0; size < bytes.length; size++) {
      expect(caught(() => codec.decode(bytes.subarray(0, size))).code).toBe("truncated");
    }
    expect(caught(() => one(["int"]).decode(fromHex("91 ddffffffff"))).code).toBe("truncated");
  });

  it.each(["map", "array"])("writes each width of number as encode does, in a %s that outgrows its buffer", (as) => {
    const edges = [0, 0x80, 0x100, 0x10000, 2 ** 31, 2 ** 32, 2 ** 53].flatMap((edge) => [edge - 1, edge, edge + 0.5]);
    const numbers = [...edges, Number.NaN, Number.POSITIVE_INFINITY].flatMap((number) => [number, -number]);
    const rows = Array.from({ length: 20_000 }, (_, index) => ({ n: numbers[index % numbers.length] }));
    const bytes = make([make({ n: "number" }, { as })]).encode(rows);
    expect(toHex(bytes)).toBe(toHex(encode(as === "map" ? rows : rows.map(({ n }) => [n]))));
  });

  it(compile ? "generates code" : "never tries to generate code", () => {
    const construct = vi.fn(Reflect.construct);
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    const bytes = make({ a: [struct({ b: "int" })] }).encode({ a: [{ b: 1 }] });
    vi.unstubAllGlobals();
    expect([construct.mock.calls.length, decode(bytes)]).toEqual([compile ? 3 : 0, { a: [{ b: 1 }] }]);
  });
});

describe("struct", () => {
  it.each([{ useRecords: true }, { utf8Strings: false }, { spec: "old" }])("refuses %j by name", (options) => {
    expect(() => struct({ a: "date" }, options)).toThrow(Object.keys(options)[0]);
  });

  it("works where code generation is forbidden", () => {
    const script = `const codec = require("@binjson/msgpack").struct({ a: ["int"] });
      console.log(JSON.stringify(codec.decode(codec.encode({ a: [1] }))))`;
    const flags = ["--disallow-code-generation-from-strings", "--input-type=commonjs", "-e", script];
    expect(execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: "utf8" })).toBe('{"a":[1]}\n');
  });

  it.each([
    [{ a: "text" }, "$.a has the unknown type text"],
    [{ a: { b: "int" } }, "$.a has the unknown type"],
    [{ a: { type: "int", optinal: true } }, "$.a has the setting optinal"],
    [{ a: "int", b: { type: "int", key: "a" } }, "$.b has the key of an earlier field"],
    [{ a: { type: "uint8", default: -1 } }, "$.a has a default that does not fit"],
    [null, "$ must be an object of fields"],
  ])("refuses the schema %j", (schema, message) => {
    expect(caught(() => struct(schema))).toMatchObject({
      name: "TypeError",
      message: expect.stringContaining(message),
    });
  });
});
