import { decode, encode } from "@binjson/leon";
import { describe, expect, it } from "vitest";
import { fromHex, toHex } from "../../../tools/contract/kit/hex.ts";
import { readVectors } from "../../../tools/contract/kit/vectors.ts";
import { show } from "../../../tools/contract/kit/wire.ts";

describe("the original library's 1.1 output", () => {
  for (const { value, hex, exact } of readVectors(new URL("vectors/leon-1.1.json", import.meta.url))) {
    it(`${exact ? "reads and writes" : "reads"} ${show(value)}`, () => {
      expect(decode(fromHex(hex))).toStrictEqual(value);
      expect(decode(encode(value))).toStrictEqual(value);
      if (exact) expect(toHex(encode(value))).toBe(hex);
    });
  }
});
