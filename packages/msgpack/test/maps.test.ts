import * as msgpack from "@binjson/msgpack";
import { describe, expect, it } from "vitest";
import { fromHex } from "../../../tools/checks/contract/kit/hex.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

const { writes, reads, rejects, refuses } = wireTests(msgpack);
const LONG_KEY = "81 cf7ffffffffffffff7 01";

describe("a Map", () => {
  writes([
    [new Map([[1, "a"]]), "81 01 a161"],
    [new Map([[9223372036854775799n, 1]]), LONG_KEY],
    [
      new Map([
        [null, 1],
        [true, 2],
        [0.5, 3],
      ]),
      "83 c001 c302 cb3fe000000000000003",
    ],
    [
      new Map([
        [[1], 2],
        [{ a: 1 }, 3],
        [fromHex("07"), 4],
      ]),
      "83 910102 81a1610103 c4010704",
    ],
    [
      new Map([
        ["1", 1],
        [1, 2],
      ]),
      "82 a13101 0102",
    ],
    [new Map([["a", 1]]), "81 a161 01", { a: 1 }],
    [new Map(), "80", {}],
  ]);
  refuses([
    [new Map([[Symbol.iterator, 1]]), "unsupported", expect.any(String)],
    [new Map([["a", new Set()]]), "unsupported", "$.a"],
  ]);

  it("keeps its order when text keys stand around another key", () => {
    expect([...msgpack.decode(fromHex("83 a16201 0702 a16103"))]).toEqual([
      ["b", 1],
      [7, 2],
      ["a", 3],
    ]);
  });

  it("stays apart from objects that start with the same keys", () => {
    const mixed = [
      { a: 1, b: 2 },
      new Map([
        ["a", 1],
        [2, 2],
      ]),
      { a: 1, b: 2 },
      new Map([
        ["a", 1],
        [3, 2],
      ]),
    ];
    const many = Array.from({ length: 100 }, () => mixed).flat();
    expect(msgpack.decode(msgpack.encode(many))).toStrictEqual(many);
  });

  it("keeps an integer key after another decoder read it as text", () => {
    expect(msgpack.decode(fromHex(LONG_KEY), { int64: "string" })).toStrictEqual({ "9223372036854775799": 1 });
    expect(msgpack.decode(fromHex(LONG_KEY))).toStrictEqual(new Map([[9223372036854775799n, 1]]));
  });
});

describe("a repeated key", () => {
  reads([
    ["82 a16101 a16102", { a: 2 }],
    ["82 0101 0102", new Map([[1, 2]])],
  ]);
});

describe('with maps: "object"', () => {
  reads(
    [
      ["82 0102 a16103", { 1: 2, a: 3 }],
      [LONG_KEY, { "9223372036854775799": 1 }],
    ],
    { maps: "object" },
  );
  rejects(
    [
      ["a nil key", "81 c0 01", "invalid"],
      ["an array as a key", "81 90 01", "invalid"],
    ],
    { maps: "object" },
  );
});

describe('with maps: "map"', () => {
  reads(
    [
      ["80", new Map()],
      ["81 a161 81a16201", new Map([["a", new Map([["b", 1]])]])],
    ],
    { maps: "map" },
  );
});

describe('with maps: "entries"', () => {
  reads(
    [
      ["80", []],
      [
        "83 a16101 a16102 0304",
        [
          ["a", 1],
          ["a", 2],
          [3, 4],
        ],
      ],
    ],
    { maps: "entries" },
  );
});

it("names the choices for a maps option that is unknown", () => {
  expect(() => new msgpack.Decoder({ maps: "Map" })).toThrow(
    'the option maps must be one of "auto", "object", "map", "entries"',
  );
});
