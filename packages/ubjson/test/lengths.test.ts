import { Encoder, encode } from "@binjson/ubjson";
import { describe, expect, it } from "vitest";
import { toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { text } from "../../../tools/checks/contract/kit/samples.ts";
import { spell, writes } from "./notation.ts";

const wide = (length) => `L<${length.toString(16).padStart(16, "0")}>`;

describe('lengths: "int64"', () => {
  writes(
    [
      [7, "i<07>"],
      ["a", `S${wide(1)}a`],
      [text(300), `S${wide(300)}${text(300)}`],
      [2n ** 63n, `H${wide(19)}9223372036854775808`],
      [Uint8Array.of(1, 2), `[$U#${wide(2)}<0102>`],
      [[Int16Array.of(1), "ab"], `[[$I#${wide(1)}<0001>S${wide(2)}ab]`],
      [{ a: { "": [] }, bc: "d", e: 1 }, `{${wide(1)}a{${wide(0)}[]}${wide(2)}bcS${wide(1)}d${wide(1)}ei<01>}`],
    ],
    { lengths: "int64", useTypedArrays: true },
  );

  it("leaves the keys of other encoders narrow", () => {
    encode({ fresh: null }, { lengths: "int64" });
    expect(toHex(encode({ fresh: null }))).toBe(spell("{i<05>freshZ}"));
  });

  it.each(["optimizeArrays", "optimizeObjects"])("cannot go with %s", (option) => {
    expect(() => new Encoder({ lengths: "int64", [option]: true }).encode(null)).toThrow(/cannot go with/);
  });
});
