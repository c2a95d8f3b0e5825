import { DecodeError, decode, ExtData, encode, Timestamp, view } from "@binjson/msgpack";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { nullFields, nulls, text, zeroBytes } from "../../../tools/checks/contract/kit/samples.ts";

const DOCUMENT = { users: [{ name: "Ada" }, { name: "Grace", tags: ["x", 300] }], größe: 1.5, "": null };
const SAMPLES = [
  ["nil", 0, null],
  ["boolean", 0, true],
  ...[1, -1, 200, -200, 70000, -70000, 2 ** 40, -(2n ** 63n)].map((value) => ["integer", 0, value]),
  ["float", 0, 0.5],
  ...[0, 31, 32, 256, 65536].map((size) => ["string", size, text(size)]),
  ...[0, 256, 65536].map((size) => ["binary", size, zeroBytes(size)]),
  ...[0, 15, 16, 65536].map((count) => ["array", count, nulls(count)]),
  ...[0, 15, 16, 65536].map((count) => ["map", count, nullFields(count)]),
  ...[0, 1, 3, 16, 256, 65536].map((size) => ["extension", size, new ExtData(7, zeroBytes(size))]),
  ["timestamp", 8, new Date(1)],
];

describe("a view", () => {
  it("follows keys and indexes to a value", () => {
    const root = view(encode(DOCUMENT));
    expect(root.get("users").at(1).get("tags").at(-1).value()).toBe(300);
    expect([root.get("größe").value(), root.get("").value()]).toEqual([1.5, null]);
    expect(root.value()).toEqual(DOCUMENT);
  });

  it("gives undefined for what is not there", () => {
    const root = view(encode(DOCUMENT));
    const users = root.get("users");
    const absent = [root.get("user"), root.get("toString"), root.at(0), users.get("0"), users.at(2), users.at(-3)];
    expect([...absent, users.at(0.5)]).toEqual(new Array(7).fill(undefined));
  });

  it.each(SAMPLES)("knows the type, length and extent of %s of length %i", (type, length, value) => {
    const list = view(encode([value, "after"]));
    expect([list.at(0).type, list.at(0).length, list.at(1).value()]).toEqual([type, length, "after"]);
    expect(Buffer.compare(list.at(0).bytes, encode(value))).toBe(0);
  });

  it("steps over a float32", () => {
    expect(view(fromHex("92 ca3f000000 07")).at(1).value()).toBe(7);
  });

  it("gives bytes as a view of an input that starts inside its buffer", () => {
    const memory = fromHex("ff 81 a161 9101 ff");
    const { bytes } = view(memory.subarray(1, 6)).get("a");
    expect([toHex(bytes), bytes.byteOffset, bytes.buffer === memory.buffer]).toEqual(["9101", 4, true]);
  });

  it("iterates over items and entries, whatever is read in between", () => {
    const root = view(encode(DOCUMENT));
    const entries = Array.from(root, ([key, item]) => [key, root.get("größe") && item.value()]);
    expect(entries).toEqual(Object.entries(DOCUMENT));
    expect(Array.from(root.get("users"), (user) => user.get("name").value())).toEqual(["Ada", "Grace"]);
    expect([...root.get("größe"), ...root.items(), ...root.get("users").entries()]).toEqual([]);
  });

  it("reads strings and keys in any order", () => {
    const rows = Array.from({ length: 1000 }, (_, index) => ({ [`key ${index}`]: `text ${index}` }));
    const list = view(encode(rows));
    for (const index of [999, 0, 500, 499, 998]) {
      const [[key, item]] = list.at(index);
      expect([key, item.value()]).toEqual([`key ${index}`, `text ${index}`]);
    }
  });

  it("takes the last of duplicate keys, as decode does, and iterates over both", () => {
    const bytes = fromHex("83 a16101 a16202 d9016103");
    expect([view(bytes).get("a").value(), decode(bytes).a]).toEqual([3, 3]);
    expect(Array.from(view(bytes), ([key]) => key)).toEqual(["a", "b", "a"]);
  });

  it("finds keys that are no strings", () => {
    const keys = [1, "1", 2n ** 63n, null, true, 0.5, [1]];
    const root = view(encode(new Map(keys.map((key, index) => [key, index]))));
    expect([...keys.slice(0, -1), 1n, 2].map((key) => root.get(key)?.value())).toEqual([
      0,
      1,
      2,
      3,
      4,
      5,
      0,
      undefined,
    ]);
    expect(Array.from(root, ([key]) => key)).toEqual(keys);
  });

  it("does not decode what it skips", () => {
    const root = view(fromHex("82 a161 a1ff a162 07"));
    expect(root.get("b").value()).toBe(7);
    expect(caught(() => root.get("a").value())).toMatchObject({ code: "invalid", offset: 4 });
  });

  it("passes the decoder's options on", () => {
    const reviver = (_key, value) => (typeof value === "string" ? value.toUpperCase() : value);
    const root = view(encode({ id: 5n, at: new Date(0), name: "a" }), {
      int64: "string",
      timestamps: "exact",
      reviver,
    });
    const entries = Array.from(root, ([key, item]) => [key, item.value()]);
    expect(Object.fromEntries(entries)).toEqual({ id: "5", at: new Timestamp(0), name: "A" });
  });

  it("refuses records and Latin-1 by name", () => {
    expect(() => view(fromHex("01"), { useRecords: true })).toThrow(/option useRecords/);
    expect(() => view(fromHex("01"), { charSet: "ascii" })).toThrow(/charSet/);
  });
});

describe("a view of damaged input", () => {
  it("is truncated wherever the input is cut", () => {
    const bytes = encode([DOCUMENT, new Date(1), zeroBytes(3), text(40), 2 ** 40]);
    for (let size = 0; size < bytes.length; size++) {
      expect(caught(() => view(bytes.subarray(0, size)).bytes)).toMatchObject({ code: "truncated" });
    }
  });

  it.each([
    ["ddffffffff", "truncated"],
    ["92 dfffffffff 01", "truncated"],
    ["92 dbffffffff 01", "truncated"],
    ["92 91c1 01", "invalid"],
  ])("refuses %s as %s", (input, code) => {
    const error = caught(() => view(fromHex(input)).at(1));
    expect([error instanceof DecodeError, error.code]).toEqual([true, code]);
  });

  it("reports what follows the root only when the root is decoded", () => {
    const root = view(fromHex("9101 02"));
    expect([toHex(root.bytes), caught(() => root.value()).code]).toEqual([hex("9101"), "trailing"]);
  });

  it.each([
    ["maxStrLength", "abc"],
    ["maxBinLength", zeroBytes(3)],
    ["maxExtLength", new ExtData(1, zeroBytes(3))],
    ["maxArrayLength", nulls(3)],
    ["maxMapLength", nullFields(3)],
  ])("holds %s in what it skips", (option, value) => {
    const bytes = encode([value, 7]);
    expect(
      view(bytes, { [option]: 3 })
        .at(1)
        .value(),
    ).toBe(7);
    expect(caught(() => view(bytes, { [option]: 2 }).at(1))).toMatchObject({ code: "limit" });
  });

  it("skips a timestamp whatever maxBinLength is, as decode reads it", () => {
    const bytes = encode([new Date(-1), 7]);
    expect(view(bytes, { maxBinLength: 0 }).at(1).value()).toBe(7);
    expect(caught(() => view(bytes, { maxExtLength: 11 }).at(1))).toMatchObject({ code: "limit" });
  });

  it("counts depth from the root", () => {
    const bytes = encode([[[1], [], [[2]], [3]], 7]);
    expect(view(bytes, { maxDepth: 4 }).at(1).value()).toBe(7);
    const root = view(bytes, { maxDepth: 3 });
    const actions = [() => root.at(1), () => root.at(0).value(), () => root.at(0).at(2).at(0)];
    expect(actions.map((action) => caught(action).code)).toEqual(["depth", "depth", "depth"]);
  });

  it("skips nesting far deeper than the call stack, if maxDepth allows it", () => {
    const bytes = fromHex(`92 ${"91".repeat(200_000)}00 07`);
    expect(view(bytes, { maxDepth: Infinity }).at(1).value()).toBe(7);
  });

  it("is truncated once its buffer is transferred", () => {
    const bytes = encode([1, 2]);
    const root = view(bytes);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    expect(caught(() => root.at(1))).toMatchObject({ code: "truncated" });
  });
});
