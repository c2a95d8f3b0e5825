import { execFileSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import { Channel, decode, dictionary, encode, nullable, optional, types } from "@binjson/leon";
import * as modern from "@binjson/leon/v1.3";
import { afterEach, describe, expect, it, vi } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { keys } from "../../../tools/checks/contract/kit/samples.ts";
import { show, wireTests } from "../../../tools/checks/contract/kit/wire.ts";
import { AWKWARD_KEYS } from "../../../tools/checks/contract/test/arbitraries.ts";

const { UINT8, STRING, DYNAMIC, NULL } = types;
const fieldsOf = (names, value) => Object.fromEntries(names.map((name) => [name, value]));

describe.each([true, false])("with compile: %s", (compile) => {
  const channelOf = (template, options) => Channel(template, { compile, ...options });
  const through = (template, options) => wireTests(channelOf(template, options));

  describe.each([
    [UINT8, 255, "ff"],
    [types.CHAR, -128, "80"],
    [types.UNSIGNED_SHORT, 65535, "ffff"],
    [types.SHORT, -500, "0cfe"],
    [types.UNSIGNED_INT, 2 ** 32 - 1, "ffffffff"],
    [types.INT, -500, "0bfeffff"],
    [types.FLOAT, -0, "00000080"],
    [types.FLOAT, Infinity, "0000807f"],
    [types.DOUBLE, 0.1, "9a9999999999b93f"],
    [STRING, "é\0", "c3a9 c080 00"],
    [types.BOOLEAN, false, "21"],
    [types.DATE, new Date(1000), "01000000"],
    [types.DATE_MS, new Date(-1), "000000000000f0bf"],
    [types.BUFFER, fromHex("07"), "0001 07"],
    [types.REGEXP, /a/su, "6100 737500"],
    [NULL, null, ""],
    [types.UNDEFINED, undefined, ""],
    [types.NAN, NaN, ""],
    [types.INFINITY, Infinity, ""],
    [types.MINUS_INFINITY, -Infinity, ""],
    [DYNAMIC, { a: ["b", 1] }, "09 0001 6100 800002 106200 0001"],
    [[nullable(UINT8)], [null, 1], "0002 40 2001"],
    [dictionary(UINT8), { a: 1, b: 2 }, "0002 610001 620002"],
    [Channel([UINT8]), [1], "0001 01"],
  ])("a field of %j", (type, value, bytes) => through({ field: type }).writes([[{ field: value }, bytes]]));

  describe("optional fields", () => {
    through({ a: optional(UINT8), b: UINT8, c: optional(nullable(UINT8)), d: optional(DYNAMIC) }).writes([
      [{ b: 2 }, "14 02 14 14"],
      [{ a: 1, b: 2, c: null, d: undefined }, "2001 02 40 2014"],
      [{ a: undefined, b: 2, c: 3 }, "14 02 2003 14", { b: 2, c: 3 }],
    ]);
  });

  describe("dialect 1.2", () => {
    through([STRING], { dialect: "1.2" }).writes([[["ab"], "0001 00026162"]]);
  });

  describe("objects of other make", () => {
    class Point {
      x = 1;
      y = 2;
    }
    const point = { x: 1, y: 2 };
    const others = [{ y: 2, x: 1 }, new Point(), runInNewContext("({ x: 1, y: 2 })"), { toJSON: () => point }];
    through({ x: UINT8, y: UINT8 }).writes(others.map((other) => [other, "0102", point]));
  });

  describe("what does not fit", () => {
    const { refuses } = through({ list: [{ id: UINT8, note: nullable(STRING) }] });
    const withItem = (item) => ({ list: [{ id: 1, note: null }, item] });
    refuses([
      [null, "unsupported"],
      [[], "unsupported"],
      [new Map(), "unsupported"],
      [{ list: {} }, "unsupported", "$.list"],
      [withItem({ id: 1 }), "unsupported", "$.list[1].note"],
      [withItem({ id: 1, note: undefined }), "unsupported", "$.list[1].note"],
      [withItem({ id: 1, note: "", more: 1 }), "unsupported", "$.list[1].more"],
      [withItem({ id: "1", note: "" }), "unsupported", "$.list[1].id"],
      [withItem({ id: 1, note: new Date(0) }), "unsupported", "$.list[1].note"],
      [withItem(Object.create({ id: 1, note: "" })), "unsupported", "$.list[1].id"],
      ...[256, -1, 0.5, -0, NaN].map((id) => [withItem({ id, note: "" }), "range", "$.list[1].id"]),
    ]);

    for (const [type, value, code = "range"] of [
      [types.CHAR, 128],
      [types.SHORT, -32769],
      [types.UNSIGNED_SHORT, 65536],
      [types.INT, -(2 ** 31)],
      [types.UNSIGNED_INT, 2 ** 32],
      [types.FLOAT, 0.1],
      [types.DATE, new Date(1500)],
      [types.DATE, new Date(-1000)],
      [types.DATE_MS, new Date(NaN)],
      [types.DATE_MS, 0, "unsupported"],
      [types.BOOLEAN, 1, "unsupported"],
      [types.BUFFER, "text", "unsupported"],
      [NULL, undefined, "unsupported"],
      [DYNAMIC, new Set(), "unsupported"],
      [DYNAMIC, () => {}, "unsupported"],
    ]) {
      through(dictionary(type)).refuses([[{ "a b": value }, code, '$["a b"]']]);
    }

    it("says what the template wants", () => {
      expect(caught(() => channelOf({ a: nullable(UINT8) }).encode({ a: 300 })).message).toBe(
        "leon: cannot encode 300 at $.a; the template wants an integer from 0 to 255, or null",
      );
    });

    it("leaves out extra fields when asked to", () => {
      expect(toHex(channelOf({ a: UINT8 }, { extraFields: "ignore" }).encode({ z: 9, a: 1 }))).toBe("01");
    });

    it("refuses a cycle through a dynamic field, and nesting past maxDepth", () => {
      const loop = {};
      loop.next = loop;
      expect(caught(() => channelOf({ next: DYNAMIC }).encode(loop))).toMatchObject({ code: "cycle", path: "$.next" });
      const deep = channelOf({ a: [[UINT8]] }, { maxDepth: 2 });
      expect(caught(() => deep.encode({ a: [[]] }))).toMatchObject({ code: "depth", path: "$.a[0]" });
    });
  });

  describe("bad input", () => {
    through({ on: types.BOOLEAN, list: [nullable(types.INT)] }).rejects([
      ["a boolean that is neither", "40 0000", "invalid", 0],
      ["the marker of an optional field", "20 0001 14", "invalid", 3],
      ["half a number", "20 0001 20 0100", "truncated"],
      ["four billion absent items", "20 04ffffffff", "truncated"],
      ["more input", "20 0000 00", "trailing", 3],
    ]);
    through([[{}]]).rejects([
      ["four billion empty items", "0001 04ffffffff", "limit"],
      ["empty items that add up", "0002 04c0270900 04c0270900", "limit"],
    ]);
    through([fieldsOf(keys(100), NULL)]).rejects([["wide items of no bytes", "04 a0860100", "limit"]]);
  });

  for (const [option, most, template, value] of [
    ["maxDepth", 3, { a: [dictionary(UINT8)] }, { a: [{}] }],
    ["maxDepth", 3, [DYNAMIC], [[[]]]],
    ["maxDepth", 2, [{ a: UINT8 }], [{ a: 1 }]],
    ["maxEmptyItems", 3, [NULL], [null, null, null]],
    ["maxArrayLength", 2, [NULL], [null, null]],
    ["maxArrayLength", 2, [UINT8], [1, 2]],
    ["maxMapLength", 2, { a: UINT8, b: UINT8 }, { a: 1, b: 2 }],
    ["maxMapLength", 2, dictionary(NULL), { a: null, b: null }],
    ["maxStrLength", 2, STRING, "é"],
    ["maxBinLength", 2, types.BUFFER, fromHex("0102")],
  ]) {
    it(`holds ${option} for ${show(value)}`, () => {
      const bytes = channelOf(template).encode(value);
      expect(channelOf(template).decode(bytes, { [option]: most })).toStrictEqual(value);
      const error = caught(() => channelOf(template, { [option]: most - 1 }).decode(bytes));
      expect(error).toMatchObject({ name: "DecodeError", message: expect.stringContaining(option) });
    });
  }

  it("treats each key as a name, and nothing more", () => {
    for (const key of AWKWARD_KEYS) {
      for (const type of [{ b: UINT8 }, optional({ b: UINT8 })]) {
        const channel = channelOf(fieldsOf(["a", key], type));
        const value = fieldsOf(["a", key], { b: 1 });
        const decoded = channel.decode(channel.encode(value));
        expect(Object.entries(decoded)).toEqual(Object.entries(value));
        expect(Object.getPrototypeOf(decoded)).toBe(Object.prototype);
      }
      expect(caught(() => channelOf(fieldsOf([key], DYNAMIC)).encode({})).message).toContain("a missing field");
    }
  });

  it("takes a record of 70,000 fields", () => {
    const channel = channelOf(fieldsOf(keys(70_000), UINT8));
    expect(Object.keys(channel.decode(channel.encode(fieldsOf(keys(70_000), 1))))).toEqual(keys(70_000));
  });

  it("runs a replacer and a reviver, which may use the channel themselves", () => {
    const channel = channelOf([STRING]);
    const replacer = (_, value) => (value instanceof Set ? toHex(channel.encode([...value])) : value);
    const reviver = (key, value) => (key === "0" ? new Set(channel.decode(fromHex(value))) : value);
    expect(channel.decode(channel.encode([new Set("a")], { replacer }), { reviver })).toEqual([new Set("a")]);
  });
});

describe("generated code", () => {
  afterEach(() => vi.unstubAllGlobals());

  function compilesWith(options) {
    const construct = vi.fn(Reflect.construct);
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    const channel = Channel([{ a: UINT8 }], options);
    for (let turn = 0; turn < 3; turn++) decode(encode([{ a: turn }], { channel }), { channel });
    return construct.mock.calls.length;
  }

  it("is made once for each container and direction", () => expect(compilesWith({})).toBe(4));

  it("is never tried with compile: false", () => expect(compilesWith({ compile: false })).toBe(0));

  it("is not needed where it is forbidden", () => {
    const script = `const { Channel, nullable, types } = require("@binjson/leon");
      const channel = Channel([{ a: nullable(types.INT) }]);
      const bytes = channel.encode([{ a: -500 }, { a: null }]);
      console.log(JSON.stringify([Buffer.from(bytes).toString("hex"), channel.decode(bytes)]));`;
    const flags = ["--disallow-code-generation-from-strings", "--input-type=commonjs", "-e", script];
    const output = execFileSync(process.execPath, flags, { cwd: new URL(".", import.meta.url), encoding: "utf8" });
    expect(JSON.parse(output)).toEqual([hex("0002 200bfeffff 40"), [{ a: -500 }, { a: null }]]);
  });
});

describe("a template", () => {
  const loop = {};
  loop.a = loop;
  it.each([
    [{ a: [undefined] }, "$.a[0] is not a type constant"],
    [{ a: [] }, "$.a must list exactly one type"],
    [[UINT8, STRING], "$ must list exactly one type"],
    [{ a: modern.STRING }, "$.a is 244"],
    [[optional(UINT8)], "$[0] is optional"],
    [{ a: modern.Channel(modern.STRING) }, "another entry"],
    [loop, "contains itself"],
  ])("is checked at once (%#)", (template, message) => {
    expect(caught(() => Channel(template))).toMatchObject({
      name: "TypeError",
      message: expect.stringContaining(message),
    });
  });

  it("is copied, and comes back as JSON", () => {
    const template = { a: optional(nullable(Channel([STRING]))), "b c": dictionary(UINT8) };
    const channel = Channel(template);
    template.late = UINT8;
    expect(JSON.stringify(channel)).toBe('{"a":["optional",["nullable",[16]]],"b c":["dictionary",0]}');
    expect(channel.inspect()).toBe(
      '{[Channel] {\n  a: optional(nullable([STRING])),\n  "b c": dictionary(UNSIGNED_CHAR)\n}}',
    );
  });

  it("is no channel, and neither is one of the other entry", () => {
    expect(() => encode(1, { channel: UINT8 })).toThrow(TypeError);
    expect(() => modern.encode(1, { channel: Channel(UINT8) })).toThrow(TypeError);
  });
});
