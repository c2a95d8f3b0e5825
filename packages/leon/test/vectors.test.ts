import { decode, encode } from "@binjson/leon";
import { describe, expect, it } from "vitest";
import { fromHex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { readVectors } from "../../../tools/checks/contract/kit/vectors.ts";
import { show } from "../../../tools/checks/contract/kit/wire.ts";

describe.each(["1.1", "1.2"])("the original library's %s output", (dialect) => {
  for (const { value, hex, exact } of readVectors(new URL(`vectors/leon-${dialect}.json`, import.meta.url))) {
    it(`${exact ? "reads and writes" : "reads"} ${show(value)}`, () => {
      expect(decode(fromHex(hex), { dialect })).toStrictEqual(value);
      expect(decode(encode(value, { dialect }), { dialect })).toStrictEqual(value);
      if (exact) expect(toHex(encode(value, { dialect }))).toBe(hex);
    });
  }
});
