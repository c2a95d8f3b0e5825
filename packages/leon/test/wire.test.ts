import * as leon from "@binjson/leon";
import { describe, expect, it } from "vitest";
import { fromHex, toHex, utf8 } from "../../../tools/checks/contract/kit/hex.ts";
import { keys, nullFields, nulls, zeroBytes } from "../../../tools/checks/contract/kit/samples.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { writes, reads, rejects, refuses } = wireTests(leon);
const LENGTHS = [
  [0, "00 00"],
  [255, "00 ff"],
  [256, "02 0001"],
  [65535, "02 ffff"],
  [65536, "04 00000100"],
];

describe("values of one tag", () => {
  writes([
    [null, "ff 40"],
    [true, "ff 20"],
    [false, "ff 21"],
    [undefined, "ff 14"],
    [NaN, "ff 18"],
    [Infinity, "ff 19"],
    [-Infinity, "ff 1a"],
  ]);
});

describe("integers", () => {
  writes([
    ...LENGTHS.map(([value, bytes]) => [value, `ff ${bytes}`]),
    [2 ** 32 - 1, "ff 04 ffffffff"],
    [-1, "ff 01 ff"],
    [-128, "ff 01 80"],
    [-129, "ff 03 7fff"],
    [-32768, "ff 03 0080"],
    // In ones' complement.
    [-32769, "ff 05 fe7fffff"],
    [1 - 2 ** 31, "ff 05 00000080"],
    [1n, "ff 00 01", 1],
    [2n ** 32n - 1n, "ff 04 ffffffff", 2 ** 32 - 1],
    [1n - 2n ** 31n, "ff 05 00000080", 1 - 2 ** 31],
  ]);
  refuses([
    [2n ** 32n, "range"],
    [-(2n ** 31n), "range"],
  ]);
});

describe("floats, and integers that no integer type holds", () => {
  writes([
    [0.5, "ff 06 0000003f"],
    [-0, "ff 06 00000080"],
    [0.1, "ff 07 9a9999999999b93f"],
    [2 ** 32, "ff 06 0000804f"],
    [2 ** 32 + 1, "ff 07 000010000000f041"],
    [-(2 ** 31), "ff 06 000000cf"],
    [[0.1, 0.1], "ff 800002 079a9999999999b93f 079a9999999999b93f"],
  ]);
});

describe("dates", () => {
  writes([
    [new Date(0), "ff 15 00000000"],
    [new Date((2 ** 32 - 1) * 1000), "ff 15 ffffffff"],
    [new Date(1), "ff 1b 000000000000f03f"],
    [new Date(-1000), "ff 1b 0000000000408fc0"],
    [new Date(2 ** 32 * 1000), "ff 1b 0000000000408f42"],
  ]);
  refuses([[[new Date(NaN)], "range", "$[0]"]]);
});

describe("regular expressions", () => {
  writes([
    [/é/suy, "ff 17 c3a900 73757900"],
    [/(?:)/, "ff 17 283f3a2900 00"],
  ]);
});

describe("bytes and arrays", () => {
  writes(LENGTHS.map(([size, length]) => [zeroBytes(size), `ff 16 ${length} ${"00".repeat(size)}`]));
  writes(LENGTHS.map(([count, length]) => [nulls(count), `ff 80 ${length} ${"40".repeat(count)}`]));
});

describe("text", () => {
  writes([
    ["é汉😀", "0001 c3a9e6b189f09f988000 ff 1000"],
    ["\0a\0\0", "0001 c08061c080c08000 ff 1000"],
  ]);

  describe("that is not UTF-8", () => {
    const latin1 = "0001 61e98000 ff 1000";
    reads([
      [latin1, "aé\x80"],
      ["0001 e900 0001 000100 0900 40", { é: null }],
    ]);
    reads(
      [
        [latin1, "a\ufffd"],
        ["0001 61c080ff00 ff 1000", "a\0\ufffd"],
      ],
      { invalidUtf8: "replace" },
    );
    reads([[latin1, fromHex("61e980")]], { invalidUtf8: "bytes" });
    rejects([['Latin-1 with invalidUtf8: "error"', latin1, "invalid"]], { invalidUtf8: "error" });
  });
});

/** The indexes from 0 to below `count`, each `size` bytes wide and after the given tag. */
function indexes(count, size, tag = "") {
  return Array.from({ length: count }, (_, index) => tag + toHex([index, index >> 8, index >> 16, 0].slice(0, size)));
}

const stringTable = (strings) => strings.map((string) => `${utf8(string)}00`).join("");
const WIDTHS = [
  [255, "00ff", 1],
  [256, "020001", 2],
  [65535, "02ffff", 2],
  [65536, "0400000100", 4],
];

describe("the string table", () => {
  writes([
    [["b", "a", "b"], "0002 6200 6100 ff 800003 1000 1001 1000"],
    // An object gives all its keys before its values, and a key can serve as a value.
    [{ a: "c", b: "a" }, "0003 6100 6200 6300 0001 00020001 0900 1002 1000"],
  ]);

  describe("sets the width of an index", () => {
    writes(
      WIDTHS.map(([count, length, size]) => [
        keys(count),
        `${length} ${stringTable(keys(count))} ff 80${length} ${indexes(count, size, "10").join("")}`,
      ]),
    );
  });

  it("starts empty for each message", () => {
    const encoder = new leon.Encoder();
    encoder.encode({ b: "c" });
    expect(toHex(encoder.encode("a"))).toBe("00016100ff1000");
    expect([...leon.decodeMulti(fromHex("00016100ff1000 ff40 00016200ff1000"))]).toEqual(["a", null, "b"]);
  });

  it("starts empty after a message that was refused", () => {
    expect(() => leon.encode([{ b: "c" }, "a", new Set()])).toThrow(leon.EncodeError);
    expect(toHex(leon.encode("a"))).toBe("00016100ff1000");
  });

  it("tells apart strings that differ in any one place, and holds each once", () => {
    const texts = Array.from({ length: 20 }, (_, at) => `${"a".repeat(at)}b${"a".repeat(19 - at)}`);
    const references = indexes(20, 1, "10").join("");
    expect(leon.encode([...texts, ...texts])).toEqual(
      fromHex(`0014 ${stringTable(texts)} ff 800028 ${references} ${references}`),
    );
  });
});

describe("the layout table", () => {
  writes([
    [{}, "0001 00 0001 0000 0900"],
    [[{}, "a"], "0001 6100 0001 0000 800002 0900 1000"],
    [[{ a: 1 }, { b: { a: 2 } }], "0002 6100 6200 0002 000100 000101 800002 09000001 0901 09000002"],
    [
      [
        { a: 1, b: 2 },
        { b: 3, a: 4 },
      ],
      "0002 6100 6200 0002 00020001 00020100 800002 090000010002 090100030004",
    ],
    [{ a: undefined }, "0001 6100 0001 000100 0900 14"],
    [{ a() {}, b: null }, "0001 6200 0001 000100 0900 40", { b: null }],
    [
      nullFields(256),
      `020001 ${stringTable(keys(256))} 0001 020001 ${indexes(256, 2).join("")} 0900 ${"40".repeat(256)}`,
    ],
  ]);

  describe("sets the width of an index", () => {
    writes(
      WIDTHS.map(([count, length, size]) => [
        keys(count).map((key) => ({ [key]: null })),
        `${length} ${stringTable(keys(count))} ${length} ${indexes(count, size, "0001").join("")} 80${length} ${indexes(count, size, "09").join("40")}40`,
      ]),
    );
  });

  it.each([3, 16, 17, 40])("holds each of %i layouts once, whichever key its objects stand under", (count) => {
    const objects = keys(count).map((key) => ({ [key]: null }));
    const sizeOf = (value) => leon.encode(value).length;
    // Each further object is a tag, an index and a null.
    expect(sizeOf({ first: objects, second: objects }) - sizeOf({ first: objects, second: [] })).toBe(3 * count);
    expect(leon.decode(leon.encode({ first: objects, second: objects }))).toEqual({ first: objects, second: objects });
  });

  it("is not disturbed by a message that `toJSON` encodes meanwhile", () => {
    const inner = [{ other: "y" }, { a: "x" }];
    const alone = leon.encode(inner);
    const bytes = leon.encode([{ a: "x" }, { toJSON: () => leon.encode(inner) }, { a: "y" }]);
    expect(leon.decode(bytes)).toEqual([{ a: "x" }, alone, { a: "y" }]);
  });
});

describe("forms that only others write", () => {
  reads([
    ["ff 01 01", 1],
    ["ff 04 01000000", 1],
    ["ff 05 01000000", 1],
    ["ff 05 0bfeffff", -500],
    ["ff 07 000000000000f87f", NaN],
    ["ff 80 0401000000 40", [null]],
    ["ff 16 020100 07", fromHex("07")],
    ["0000 ff 40", null],
    ["0401000000 6100 020100 020100 00000000 090000 1000000000", { a: "a" }],
    ["0001 6100 0001 00020000 0900 0001 0002", { a: 2 }],
  ]);
});

describe("bad input", () => {
  rejects([
    ["an unknown tag", "ff 08", "invalid", 1],
    ["a float as the width of a table", "06 00000000", "invalid", 0],
    ["a negative length", "ff 80 01ff", "invalid", 2],
    ["a string without a table", "ff 1000", "invalid", 2],
    ["a string past the table", "0001 6100 ff 1001", "invalid", 6],
    ["a key past the table", "0001 6100 0001 000101 0900 40", "invalid", 8],
    ["an object without a table", "0001 6100 ff 0900", "invalid", 6],
    ["an object past the table", "0001 6100 0001 000100 0901 40", "invalid", 10],
    ["a malformed regular expression", "ff 17 2800 00", "invalid"],
    ["unknown flags", "ff 17 6100 7a00", "invalid"],
    ["a date that is NaN", "ff 1b 000000000000f87f", "invalid"],
    ["a string without an end", "0001 6161", "truncated"],
    ["flags without an end", "ff 17 6100 67", "truncated"],
    ["tables without a value", "0001 6100 ff", "truncated", 5],
    ["four billion absent strings", "04ffffffff", "truncated"],
    ["four billion absent layouts", "0001 6100 04ffffffff", "truncated"],
    ["four billion absent keys", "0001 6100 0001 04ffffffff", "truncated"],
    ["four billion absent items", "ff 80 04ffffffff", "truncated"],
  ]);
});
