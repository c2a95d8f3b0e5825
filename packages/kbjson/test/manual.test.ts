import { createRequire } from "node:module";
import { inspect } from "node:util";
import kbjson, * as named from "@binjson/kbjson";
import compat from "@binjson/kbjson/compat";
import { describe, expect, it } from "vitest";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";

const require = createRequire(import.meta.url);
const GREETING = { x: 1, y: 3.14, z: "hello from BJSON" };
const GREETING_HEX = hex("2425 100178 1b 100179 0f1f85eb51b81e0940 10017a 101068656c6c6f2066726f6d20424a534f4e");

describe.each([
  ["require", require("@binjson/kbjson")],
  ["a default import", kbjson],
  ["a namespace import", named],
  ["require of /compat", require("@binjson/kbjson/compat")],
  ["a default import of /compat", compat],
])("the original's API through %s", (_, { encode, decode }) => {
  it("encodes the manual's object to the manual's bytes", () => {
    expect(toHex(encode(GREETING))).toBe(GREETING_HEX);
  });

  it("decodes the manual's Buffer", () => {
    expect(decode(Buffer.from(GREETING_HEX, "hex"))).toStrictEqual(GREETING);
  });

  it("writes a number past 32 bits as a float64, which the original can read", () => {
    expect(toHex(encode(4294967296))).toBe(hex("0f 000000000000f041"));
  });

  it("carries binary and 64-bit integers", () => {
    const bytes = encode([Buffer.of(1, 2), 2n ** 64n - 1n]);
    expect(toHex(bytes)).toBe(hex("200d 14020102 07ffffffffffffffff"));
    expect(decode(bytes)).toStrictEqual([Uint8Array.of(1, 2), 2n ** 64n - 1n]);
  });

  it("reads a map, key, array and binary with 64-bit lengths", () => {
    const bytes = fromHex("27 1d00000000000000 13 0100000000000000 61 23 0a00000000000000 17 0100000000000000 07");
    expect(decode(bytes)).toStrictEqual({ a: [Uint8Array.of(7)] });
  });
});

describe("/compat", () => {
  it("returns a Buffer, which prints as in the manual", () => {
    expect(inspect(compat.encode(GREETING))).toBe(`<Buffer ${GREETING_HEX.match(/../g).join(" ")}>`);
  });

  it("returns only the message when it is pooled", () => {
    const messages = [1, "a"].map((value) => compat.encode(value, { pooled: true }).toString("hex"));
    expect(messages).toEqual(["1b", "100161"]);
  });
});
