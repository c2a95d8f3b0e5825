import { decode, ExtData, ExtensionCodec, encode } from "@binjson/msgpack";
import { Packr } from "@binjson/msgpack/msgpackr";
import { describe, expect, it } from "vitest";
import { toHex } from "../../../tools/checks/contract/kit/hex.ts";

const LEAD = "-".repeat(2000);
/** It is batched as if it were ASCII, and then outgrows its place. */
const MISFIT = `${"a".repeat(40)}éé`;

describe("after a string that outgrew its place", () => {
  it("tells an extension its true offset", () => {
    let told = 0;
    const placed = new ExtData(1, (position) => {
      told = position;
      return Uint8Array.of(0xee);
    });
    const bytes = encode([LEAD, MISFIT, MISFIT, placed]);
    expect(told).toBe(bytes.length - 1);
  });

  it("takes back a map's key whose value is left out", () => {
    const withGap = new Map([[MISFIT, () => 1]]);
    expect(toHex(encode([LEAD, MISFIT, withGap, MISFIT]))).toBe(toHex(encode([LEAD, MISFIT, new Map(), MISFIT])));
  });

  it("puts msgpackr's ids before the right objects", () => {
    const packr = new Packr({ structuredClone: true });
    const shared = { name: MISFIT };
    const [, text, first, second] = packr.unpack(packr.pack([LEAD, MISFIT, shared, shared]));
    expect([text, first]).toEqual([MISFIT, shared]);
    expect(second).toBe(first);
  });
});

describe("with options on each call", () => {
  it("follows an options object that changes between calls", () => {
    const options = { forceFloat32: true };
    expect(encode(0.1, options)).toHaveLength(5);
    options.forceFloat32 = false;
    expect(encode(0.1, options)).toHaveLength(9);
    options.forceIntegerToFloat = true;
    expect(encode(1, options)).toHaveLength(9);
    delete options.forceIntegerToFloat;
    expect(encode(1, options)).toHaveLength(1);
  });

  it("sees a type that was registered since the last call", () => {
    const extensionCodec = new ExtensionCodec();
    const bytes = encode(new ExtData(3, Uint8Array.of(7)));
    expect(decode(bytes, { extensionCodec })).toBeInstanceOf(ExtData);
    extensionCodec.register({ type: 3, encode: () => null, decode: ([byte]) => byte });
    expect(decode(bytes, { extensionCodec })).toBe(7);
  });

  it("shares no records between calls", () => {
    const [first, second] = [1, 2].map(() => toHex(encode({ a: 1 }, { sequential: true })));
    expect(second).toBe(first);
  });

  it("reads options that are inherited", () => {
    encode(0.1, {});
    expect(encode(0.1, Object.create({ forceFloat32: true }))).toHaveLength(5);
  });
});
