import { createRequire } from "node:module";
import { decode, ExtData, encode, Timestamp } from "@binjson/msgpack";
import { describe, expect, it } from "vitest";
import { fromHex, hex, toHex } from "../../contract/kit/hex.ts";
import { show } from "../../contract/kit/wire.ts";

const SUITE = createRequire(import.meta.url)("msgpack-test-suite/dist/msgpack-test-suite.json");

/** A case names the type of its value by the key. One with a bignum has a number too, if that is exact. */
function valueIn({ msgpack: _, ...spellings }) {
  const { number, bignum, binary, timestamp, ext } = spellings;
  if (bignum !== undefined) return Number.isSafeInteger(number) ? number : BigInt(bignum);
  if (binary !== undefined) return fromHex(binary);
  if (timestamp !== undefined) return new Timestamp(...timestamp);
  if (ext !== undefined) return new ExtData(ext[0], fromHex(ext[1]));
  return Object.values(spellings)[0];
}

describe.each(Object.entries(SUITE))("%s", (_, cases) => {
  for (const testCase of cases) {
    const value = valueIn(testCase);
    const encodings = testCase.msgpack.map(hex);

    it(`reads every encoding of ${show(value)}, and writes one of them`, () => {
      for (const encoding of encodings)
        expect(decode(fromHex(encoding), { timestamps: "exact" }), encoding).toStrictEqual(value);
      expect(encodings).toContain(toHex(encode(value)));
    });

    if (value instanceof Timestamp) {
      it(`reads ${show(value)} as a Date by default`, () => {
        const date = new Date(value.seconds * 1000 + Math.floor(value.nanoseconds / 1e6));
        for (const encoding of encodings) expect(decode(fromHex(encoding))).toStrictEqual(date);
      });
    }
  }
});
