import { createRequire } from "node:module";
import binencode, { BinaryBuffer, BinaryComponentType, BinaryType, bin, isBin, serial } from "@binjson/binencode";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";

const required = createRequire(import.meta.url)("@binjson/binencode");
const throughBytes = (binary) => serial.toJS(serial.decode(serial.encode(binary)));

describe.each([
  ["a default import", binencode],
  ["require", required],
])("through %s", (_, library) => {
  it.each([
    { name: "Alice", score: 42, tags: ["admin", "user"] },
    { config: { host: "localhost", port: 8080, tags: ["primary", "read-only"] }, count: 2 },
    { id: 1, name: "Alice" },
  ])("brings back the manual's record %#", (record) => {
    const buffer = library.serial.encode(library.bin.auto(record));
    expect(buffer).toBeInstanceOf(library.BinaryBuffer);
    expect(buffer.data).toBeInstanceOf(Uint8Array);
    expect(library.serial.toJS(library.serial.decode(buffer))).toStrictEqual(record);
  });

  it("tells a Binary from other values", () => {
    const values = [library.bin.int32(5), bin.nil(), 42, {}, null, { bin: Symbol("Bin") }];
    expect(values.map(library.isBin)).toEqual([true, true, false, false, false, false]);
  });
});

describe("bin.auto", () => {
  it.each([
    [null, "SCALAR", "NULL", 0],
    [undefined, "SCALAR", "NULL", 0],
    [true, "SCALAR", "BOOL", 1],
    [42, "SCALAR", "INT32", 1],
    [1.5, "SCALAR", "FLOAT32", 1],
    [3.14, "SCALAR", "FLOAT64", 1],
    [42n, "SCALAR", "INT64", 1],
    ["héllo", "STRING", "CHAR", 6],
    [[1, 2, 3], "ARRAY", "BINARY", 3],
    [{ x: 1 }, "OBJECT", "BINARY", 1],
  ])("takes %o as %s %s", (value, type, component, count) => {
    const expected = { type: BinaryType[type], componentType: BinaryComponentType[component], count };
    expect(bin.auto(value)).toMatchObject(expected);
    expect(serial.toJS(bin.auto(value))).toStrictEqual(value ?? null);
  });

  it("builds what the constructors build, and returns a Binary as it is", () => {
    const binary = bin.object({ list: bin.array(bin.int32(1), bin.string("a")) });
    expect(bin.auto({ list: [1, "a"] })).toStrictEqual(binary);
    expect(bin.auto(binary)).toBe(binary);
    expect(binary.data.get("list").data[0].data.readInt32()).toBe(1);
  });
});

describe("the constructors", () => {
  it.each([
    ["nil", null],
    ["bool", true],
    ["byte", 0xff],
    ["int32", -100],
    ["uint32", 4294967295],
    ["int64", -9007199254740993n],
    ["uint64", 18446744073709551615n],
    ["float32", 3.14, Math.fround(3.14)],
    ["float64", Math.PI],
    ["string", "hello 🌍"],
    ["char", "A"],
    ["char", "🌍"],
  ])("bin.%s holds %o", (name, value, expected = value) => {
    const binary = bin[name](value);
    expect(isBin(binary)).toBe(true);
    expect([serial.toJS(binary), throughBytes(binary)]).toStrictEqual([expected, expected]);
  });

  it("make arrays of mixed items, and objects from a record or a Map", () => {
    expect(throughBytes(bin.array(bin.int32(1), bin.string("two"), bin.nil()))).toStrictEqual([1, "two", null]);
    expect(throughBytes(bin.object({ x: bin.int32(10), y: bin.float32(0.25) }))).toStrictEqual({ x: 10, y: 0.25 });
    expect(serial.toJS(bin.object(new Map([["key", bin.bool(true)]])))).toStrictEqual({ key: true });
  });

  it("keep the order of a Map's keys, and __proto__ as an own key", () => {
    const keys = ["b", "1", "__proto__"];
    const decoded = serial.decode(serial.encode(bin.object(new Map(keys.map((key) => [key, bin.nil()])))));
    expect([...decoded.data.keys()]).toEqual(keys);
    expect(Object.hasOwn(serial.toJS(decoded), "__proto__")).toBe(true);
  });

  it.each([
    ["byte", 256, "range"],
    ["int32", 2 ** 31, "range"],
    ["int32", 1.5, "range"],
    ["uint32", -1, "range"],
    ["int64", 2n ** 63n, "range"],
    ["uint64", -1n, "range"],
    ["float32", 1e300, "range"],
    ["char", "", "range"],
    ["float64", "1", "unsupported"],
    ["bool", 2, "unsupported"],
    ["string", 1, "unsupported"],
    ["date", 1, "unsupported"],
    ["array", 1, "unsupported"],
    ["object", null, "unsupported"],
    ["object", { a: 1 }, "unsupported"],
    ["object", new Map([[1, bin.nil()]]), "unsupported"],
  ])("bin.%s refuses %o as %s", (name, value, code) => {
    const message = expect.stringMatching(/^binencode: /);
    expect(caught(() => bin[name](value))).toMatchObject({ name: "EncodeError", code, message });
  });
});

describe("serial", () => {
  it("appends to a buffer, from which the values are read in order", () => {
    const out = new BinaryBuffer();
    expect(serial.encode(bin.int32(1), out)).toBe(out);
    serial.encode(bin.string("hello"), out);
    expect(toHex(out.data)).toBe(hex("00000000 00000004 00000001 00000001 00000003 00000003 00000005 68656c6c6f"));
    expect([serial.decode(out), serial.decode(out)].map(serial.toJS)).toEqual([1, "hello"]);
    expect(caught(() => serial.decode(out))).toMatchObject({ code: "truncated", offset: 33 });
  });

  it("leaves a buffer as it was after an error in either direction", () => {
    const out = new BinaryBuffer(fromHex("00000000 00000004 00000001 00"));
    const cycle = bin.array(bin.nil());
    cycle.data.push(cycle);
    expect(caught(() => serial.encode(cycle, out))).toMatchObject({ code: "cycle", path: "$[1]" });
    expect(caught(() => serial.decode(out)).code).toBe("truncated");
    expect([out.cursor, out.data.length]).toEqual([0, 13]);
  });

  it("refuses a plain value, a scalar that was written past its size, and a wrong out", () => {
    expect(caught(() => serial.encode({ a: 1 })).message).toMatch(/wrap it with bin.auto$/);
    expect(caught(() => serial.toJS(1)).code).toBe("unsupported");
    const changed = bin.byte(1);
    changed.data.writeInt32(1);
    expect(caught(() => serial.encode(bin.array(changed)))).toMatchObject({ code: "range", path: "$[0]" });
    expect(() => serial.encode(bin.nil(), new Uint8Array(12))).toThrow(TypeError);
  });

  it("takes maxDepth both ways", () => {
    let deep = bin.nil();
    for (let level = 0; level < 1001; level++) deep = bin.array(deep);
    expect(caught(() => serial.encode(deep)).code).toBe("depth");
    const decoded = serial.decode(serial.encode(deep, null, { maxDepth: 1001 }), { maxDepth: 1001 });
    expect(serial.toJS(decoded).flat(Infinity)).toEqual([null]);
  });
});

describe("BinaryBuffer", () => {
  it.each([
    ["Int32", 42, "0000002a"],
    ["Byte", 255, "ff"],
    ["Uint32", 2 ** 32 - 2, "fffffffe"],
    ["Int64", -2n, "fffffffffffffffe"],
    ["Uint64", 2n, "0000000000000002"],
    ["Float32", 1.5, "3fc00000"],
    ["Float64", 1.5, "3ff8000000000000"],
    ["Char", "A", "41"],
    ["String", "\ufeffé", "efbbbfc3a9"],
  ])("writes and reads %s", (type, value, bytes) => {
    const buffer = new BinaryBuffer();
    buffer[`write${type}`](value);
    expect(toHex(buffer.data)).toBe(bytes);
    buffer.setCursor(0);
    expect(buffer[`read${type}`](bytes.length / 2)).toBe(value);
    expect(buffer.cursor).toBe(bytes.length / 2);
  });

  it("writes over what is at the cursor, and grows only past the end", () => {
    const buffer = new BinaryBuffer();
    for (const source of [[1, 2], fromHex("03").buffer, new BinaryBuffer(fromHex("04")), buffer]) buffer.write(source);
    buffer.setCursor(1);
    buffer.writeByte(9);
    buffer.seek(-1);
    buffer.write([7, 8]);
    expect(toHex(buffer.data)).toBe("010903040102030708");
  });

  it("reads bytes that were assigned to data, and never writes into them", () => {
    const stored = Buffer.of(1, 2, 3);
    const buffer = Object.assign(new BinaryBuffer(), { data: stored });
    expect(buffer.readBytes(1)).toEqual([1]);
    buffer.writeByte(9);
    expect([toHex(buffer.data), toHex(stored), toHex(buffer.read(5))]).toEqual(["010903", "010203", "03"]);
  });

  it("puts the cursor back after resetCursor, with and getView", () => {
    const buffer = new BinaryBuffer(fromHex("010203"));
    buffer.seek(1);
    buffer.saveCursor();
    buffer.readByte();
    buffer.resetCursor();
    expect([buffer.with((same) => same.readByte()), buffer.getView().getUint16(0), buffer.cursor]).toEqual([2, 515, 1]);
  });

  it("changes nothing when a read or a write fails", () => {
    const buffer = new BinaryBuffer(fromHex("01ff"));
    expect(caught(() => buffer.readInt32()).message).toBe("binencode: the input ends before the value does at byte 0");
    expect(caught(() => buffer.readString(2)).code).toBe("invalid");
    expect(caught(() => buffer.write([5, 256])).code).toBe("range");
    expect(caught(() => buffer.write("text")).code).toBe("unsupported");
    expect(() => buffer.setCursor(Number.NaN)).toThrow(TypeError);
    expect(buffer.cursor).toBe(0);
    buffer.setCursor(3);
    expect(caught(() => buffer.writeByte(1)).code).toBe("range");
    expect(toHex(buffer.data)).toBe("01ff");
  });
});
