import { HighPrecisionNumber } from "@binjson/ubjson";
import { describe } from "vitest";
import { toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { text } from "../../../tools/checks/contract/kit/samples.ts";
import { reads, refuses, rejects, writes } from "./notation.ts";

describe("null and booleans", () => {
  writes([
    [null, "Z"],
    [true, "T"],
    [false, "F"],
  ]);
});

describe("integers", () => {
  writes([
    [0, "i<00>"],
    [127, "i<7f>"],
    [128, "U<80>"],
    [255, "U<ff>"],
    [256, "I<0100>"],
    [32767, "I<7fff>"],
    [32768, "l<00008000>"],
    [2 ** 31 - 1, "l<7fffffff>"],
    [2 ** 31, "L<0000000080000000>"],
    [2 ** 53 - 1, "L<001fffffffffffff>"],
    [-128, "i<80>"],
    [-129, "I<ff7f>"],
    [-32768, "I<8000>"],
    [-32769, "l<ffff7fff>"],
    [-(2 ** 31), "l<80000000>"],
    [-(2 ** 31) - 1, "L<ffffffff7fffffff>"],
    [1n, "L<0000000000000001>", 1],
    [2n ** 63n - 1n, "L<7fffffffffffffff>"],
    [-(2n ** 63n), "L<8000000000000000>"],
  ]);
  writes([[[1n, 1], "[L<0000000000000001>i<01>]"]], { int64: "bigint" });
});

describe("floats", () => {
  writes([
    [0.5, "d<3f000000>"],
    [-0, "d<80000000>"],
    [2 ** 53, "d<5a000000>"],
    [0.1, "D<3fb999999999999a>"],
    [1e300, "D<7e37e43c8800759c>"],
    [[NaN, Infinity, -Infinity], "[ZZZ]", [null, null, null]],
  ]);

  describe('with nonFinite: "float"', () => {
    writes(
      [
        [Infinity, "d<7f800000>"],
        [-Infinity, "d<ff800000>"],
        [NaN, "D<7ff8000000000000>"],
      ],
      { nonFinite: "float" },
    );
  });
});

describe("high-precision numbers", () => {
  const item = (digits) => `Hi<${toHex([digits.length])}>${digits}`;
  const inexact = [
    "3.14159265358979323846",
    "1e400",
    "1e-400",
    "9007199254740993.0",
    "4.9e-324",
    "0.10000000000000000555",
  ];

  writes([
    [2n ** 63n, "Hi<13>9223372036854775808"],
    [-(2n ** 63n) - 1n, "Hi<14>-9223372036854775809"],
  ]);
  writes(inexact.map((digits) => [new HighPrecisionNumber(digits), item(digits)]));
  reads([
    [item("12"), 12],
    [item("-0"), -0],
    [item("0.1"), 0.1],
    [item("1.50"), 1.5],
    [item("-25E-1"), -2.5],
    [item("1e+21"), 1e21],
    [item("0.000"), 0],
    [item("-0.1000000000000000055511151231257827021181583404541015625"), -0.1],
    [`HI<02f5>${5n ** 1074n}e-1074`, Number.MIN_VALUE],
    [item("9007199254740993"), 9007199254740993n],
  ]);
  rejects(
    ["", "01", "+1", "1.", ".5", "0x10", "NaN", " 1", "1\n"].map((bad) => [
      JSON.stringify(bad),
      item(bad),
      "invalid",
      1,
    ]),
  );
  refuses([[new HighPrecisionNumber("1,5"), "range"]]);
});

describe("strings", () => {
  const lengths = [
    [0, "i<00>"],
    [2, "i<02>"],
    [127, "i<7f>"],
    [128, "U<80>"],
    [255, "U<ff>"],
    [256, "I<0100>"],
    [32767, "I<7fff>"],
    [32768, "l<00008000>"],
  ];
  writes(lengths.map(([size, length]) => [text(size), `S${length}${text(size)}`]));
  writes([
    ["a", "Ca"],
    ["\0", "C<00>"],
    ["\x7f", "C<7f>"],
    ["\x80", "Si<02 c280>"],
  ]);

  describe("whose bytes need a wider length than their characters", () => {
    const wider = [
      [64, "U<80>"],
      [128, "I<0100>"],
      [16384, "l<00008000>"],
    ];
    writes(wider.map(([count, length]) => ["é".repeat(count), `S${length}${"é".repeat(count)}`]));
  });
});

describe("forms that only others write", () => {
  reads([
    ["U<01>", 1],
    ["I<0001>", 1],
    ["l<ffffffff>", -1],
    ["D<3fe0000000000000>", 0.5],
    ["d<7fc00000>", NaN],
    ["D<7ff0000000000000>", Infinity],
    ["Si<01>a", "a"],
    ["SU<01>a", "a"],
    ["SI<0001>a", "a"],
    ["Sl<00000001>a", "a"],
    ["SL<0000000000000001>a", "a"],
  ]);
});

describe("bad input", () => {
  rejects([
    ["an unknown marker", "X", "invalid", 0],
    ["a character past ASCII", "C<e9>", "invalid"],
    ["a string that is not UTF-8", "Si<01 ff>", "invalid"],
    ["a negative length", "Si<ff>", "invalid", 1],
    ["a negative length of 64 bits", "SL<8000000000000000>", "invalid", 1],
    ["a float as a length", "Sd<3f800000>a", "invalid", 1],
    ["a no-op before a length", "SNi<01>a", "invalid", 1],
    ["a string of 2^63 absent bytes", "SL<7fffffffffffffff>", "truncated"],
  ]);
});
