import { Block } from "@binjson/binbone";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";

const POINT = { fields: { x: "int", y: { type: "uInt", length: 2 } } };
const NAMES = { keyType: "uInt", valueType: "string" };
const blockOf = (bytes, options) => new Block(fromHex(bytes), options);

/** The method's type, a value, its options, its bytes, and what comes back if that differs. */
const ROWS = [
  ["Byte", 200, undefined, "c8"],
  ["Boolean", true, undefined, "01"],
  ["Bool", 0, undefined, "00", false],
  ["UInt", 2 ** 28 - 1, undefined, "ffffff7f"],
  ["UInt", 2 ** 28, undefined, "8080808001", "268435456"],
  ["UInt", 2n ** 70n, undefined, "8080808080808080808001", "1180591620717411303424"],
  ["UInt", { toString: () => "300" }, undefined, "ac02", 300],
  ["UInt", 255, { length: 1 }, "ff"],
  ["UInt", 2 ** 32 - 1, { length: 4 }, "ffffffff"],
  ["UInt", 1, { length: 8 }, "0000000000000001", "1"],
  ["UInt", "18446744073709551615", { length: 8 }, "ffffffffffffffff"],
  ["Length", 300, undefined, "ac02"],
  ["Sign", 258, { length: 2 }, "0102"],
  ["Int", -1, undefined, "01"],
  ["Int", "2147483648", undefined, "8080808010"],
  ["Int", -128, { length: 1 }, "ff"],
  ["Int", 2 ** 31 - 1, { length: 4 }, "fffffffe"],
  ["Long", "-9223372036854775808", { length: 8 }, "ffffffffffffffff"],
  ["Float", 0.1, undefined, "3dcccccd", Math.fround(0.1)],
  ["Double", -0, undefined, "8000000000000000"],
  ["Bytes", [1, 2], undefined, "02 0102", Buffer.of(1, 2)],
  ["Bytes", Buffer.of(1, 2), { length: 2 }, "0102"],
  ["String", "\ufeffé", undefined, "05 efbbbfc3a9"],
  ["String", "é", { length: 2 }, "c3a9"],
  ["String", 12, undefined, "02 3132", "12"],
  ["Array", [1.5, "a", { b: [true] }], undefined, "03 063ff8000000000000 080161 0a010162 0b010201"],
  ["Array", [2 ** 40, Buffer.of(7)], { length: 2 }, "04808080808040 070107"],
  ["Array", [1, 2], { valueType: "UINT" }, "02 01 02"],
  ["Array", [[1], [2]], { valueType: { type: "array", length: 1, valueType: "byte" } }, "02 01 02"],
  ["Array", ["", ""], { valueType: { type: "string", length: 0 } }, "02"],
  ["Object", { a: 1, b: undefined }, { length: 1 }, "0161 0402", { a: 1 }],
  ["Object", { at: { toJSON: () => "x" } }, undefined, "01 026174 080178", { at: "x" }],
  ["Object", JSON.parse('{"__proto__":true}'), { valueType: "bool" }, "01 095f5f70726f746f5f5f 01"],
  ["Map", new Map([[1, "a"]]), NAMES, "01 01 0161"],
  ["Map", { 7: "a" }, { ...NAMES, length: 1 }, "07 0161", new Map([[7, "a"]])],
  ["Record", { y: 2, x: -1 }, POINT, "01 0002"],
  [
    "Record",
    { b: 1, 0: 2 },
    {
      fields: [
        ["b", "byte"],
        ["0", "byte"],
      ],
    },
    "01 02",
  ],
  ["Array", [{ x: 1, y: 1 }], { valueType: { type: "record", ...POINT } }, "01 02 0001"],
];

describe.each(ROWS)("%s %o with %j", (type, value, options, bytes, ...back) => {
  const size = fromHex(bytes).length;
  const expected = back.length > 0 ? back[0] : value;

  it("is written, read and skipped", () => {
    const block = new Block(1);
    expect(block[`write${type}`](value, options)).toBe(size);
    expect(toHex(block.getData())).toBe(hex(bytes));
    expect(block[`read${type}`](options)).toStrictEqual(expected);
    const skipped = blockOf(`${bytes} 2a`);
    expect([skipped[`skip${type}`](options), skipped.readByte()]).toEqual([size, 42]);
  });

  it("stays in the queue until its last byte has come", () => {
    const block = new Block(0);
    for (const [index, byte] of fromHex(bytes).entries()) {
      expect(caught(() => block[`read${type}`](options)).code).toBe("truncated");
      expect(caught(() => block[`skip${type}`](options)).code).toBe("truncated");
      expect(block.getData().length).toBe(index);
      block.writeByte(byte);
    }
    expect(block[`read${type}`](options)).toStrictEqual(expected);
  });
});

it("writes an empty value where none is given", () => {
  const block = new Block();
  for (const type of ["Byte", "Boolean", "UInt", "Int", "Float", "Double", "Bytes", "String", "Array", "Object"]) {
    block[`write${type}`]();
  }
  block.writeMap(undefined, NAMES);
  expect(toHex(block.getData())).toBe("00".repeat(21));
});

it.each([
  ["Byte", 256, undefined, "range", "$"],
  ["UInt", -1, undefined, "range", "$"],
  ["UInt", 1.5, undefined, "range", "$"],
  ["UInt", "1x", undefined, "unsupported", "$"],
  ["UInt", null, undefined, "unsupported", "$"],
  ["UInt", 2n ** 64n, { length: 8 }, "range", "$"],
  ["Int", 128, { length: 1 }, "range", "$"],
  ["Int", -32769, { length: 2 }, "range", "$"],
  ["Float", 1e300, undefined, "range", "$"],
  ["Double", "x", undefined, "unsupported", "$"],
  ["Bytes", [1, 300], undefined, "range", "$[1]"],
  ["Bytes", "ab", undefined, "unsupported", "$"],
  ["String", "é", { length: 1 }, "range", "$"],
  ["String", {}, undefined, "unsupported", "$"],
  ["Array", [1], { length: 2 }, "range", "$"],
  ["Array", {}, undefined, "unsupported", "$"],
  ["Array", [1, null], { nulls: "omit" }, "unsupported", "$[1]"],
  ["Array", [1, undefined], { valueType: "int" }, "unsupported", "$[1]"],
  ["Object", { a: 1, b: null }, undefined, "unsupported", "$.b"],
  ["Object", { a: { toJSON: () => new Date(Number.NaN) } }, { nulls: "omit" }, "unsupported", "$.a"],
  ["Object", new Set([1]), undefined, "unsupported", "$"],
  ["Object", new Map([[1, 1]]), undefined, "unsupported", "$"],
  ["Map", { a: "b" }, NAMES, "unsupported", "$.a"],
  ["Record", { x: 1 }, POINT, "unsupported", "$.y"],
  ["Record", { x: 1, y: 1, z: 1 }, POINT, "unsupported", "$.z"],
])("write%s refuses %o with %j, and adds nothing", (type, value, options, code, path) => {
  const block = blockOf("2a");
  expect(caught(() => block[`write${type}`](value, options))).toMatchObject({ name: "EncodeError", code, path });
  expect(toHex(block.getData())).toBe("2a");
});

it.each([
  ["Int", { length: 3 }, "length"],
  ["String", { length: -1 }, "length"],
  ["Array", { valueType: "constructor" }, "valueType"],
  ["Map", { valueType: "int" }, "keyType"],
  ["Map", { keyType: "int" }, "valueType"],
  ["Record", {}, "fields"],
  ["Record", { fields: { a: 1 } }, "fields.a"],
])("the methods for %s reject the options %j", (type, options, name) => {
  const block = blockOf("00");
  for (const action of [
    () => block[`write${type}`](undefined, options),
    () => block[`read${type}`](options),
    () => block[`skip${type}`](options),
  ]) {
    expect(caught(action)).toMatchObject({ name: "TypeError", message: expect.stringContaining(`option ${name} `) });
  }
});

it("drops null properties for a block, or for one call", () => {
  const block = new Block(16, { nulls: "omit" });
  block.writeMap({ 1: null, 2: "" }, NAMES);
  expect(toHex(block.getData())).toBe("010200");
  const strict = new Block();
  expect(strict.writeArray([{ a: null }], { nulls: "omit" })).toBe(3);
  expect(caught(() => strict.writeArray([{ a: null }])).path).toBe("$[0].a");
});

it("gives big integers the type that int64 asks for", () => {
  const bytes = "8080808001 808080808080808080 01";
  const read = (block) => [block.readUInt(), block.readUInt()];
  expect(read(blockOf(bytes, { int64: "auto" }))).toEqual([2 ** 28, 2n ** 63n]);
  expect(caught(() => read(blockOf(bytes, { maxVarintLength: 5 }))).code).toBe("limit");
});

it("skips text without decoding it, and items of every type id", () => {
  const bytes = "03 0801ff 1b2301 0001 0a01 01ff 053fc00000";
  expect(caught(() => blockOf(bytes).readArray())).toMatchObject({ code: "invalid", offset: 3 });
  expect(blockOf(bytes).skipArray()).toBe(18);
});

it.each(["read", "skip"])("bounds what a count or the nesting can cost in %sArray", (verb) => {
  const codeOf = (bytes, options) => caught(() => blockOf(bytes, { maxEmptyItems: 99 })[`${verb}Array`](options)).code;
  expect(codeOf("ffffffff0f 00", { valueType: "byte" })).toBe("truncated");
  expect(codeOf("ffffffff0f", { valueType: { type: "record", fields: {} } })).toBe("limit");
  expect(codeOf("010b".repeat(2000))).toBe("depth");
});

it("takes a record type that contains itself, but no such value", () => {
  const tree = { type: "record", fields: { id: "byte" } };
  tree.fields.children = { type: "array", valueType: tree };
  const value = { id: 1, children: [{ id: 2, children: [] }] };
  const block = new Block();
  expect([block.writeRecord(value, tree), block.readRecord(tree)]).toEqual([4, value]);
  value.children.push(value);
  expect(caught(() => block.writeRecord(value, tree))).toMatchObject({ code: "cycle", path: "$.children[1]" });
});

it("lets a getter write to the same block", () => {
  const block = new Block();
  block.writeArray([
    {
      get a() {
        return block.writeString("b");
      },
    },
  ]);
  expect([block.readString(), block.readArray()]).toEqual(["b", [{ a: 2 }]]);
});

it("reads strings right while the queue grows and lets go of bytes", () => {
  const block = new Block(64, { autoReleaseThreshold: 40 });
  block.writeString("word 0");
  for (let index = 0; index < 500; index++) {
    block.writeString(`word ${index + 1}`);
    expect(block.readString()).toBe(`word ${index}`);
  }
  expect(block.inspect()).toMatch(/^\[Binbone\] length: 9,/);
});
