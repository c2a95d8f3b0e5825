import { inspect } from "node:util";
import { expect, it } from "vitest";
import { caught } from "./errors.ts";
import { fromHex, hex, toHex } from "./hex.ts";

/**
 * Declares one test for each row of a table, for a format's `encode` and `decode`.
 * Rows spell bytes in hex, or in any notation that `spell` turns into hex.
 */
export function wireTests({ encode, decode }, spell = (bytes) => bytes) {
  const bytesOf = (bytes) => fromHex(spell(bytes));
  return {
    /** Rows of `[value, bytes, decoded]`. Without the third, the bytes must decode to the value itself. */
    writes(rows, options) {
      for (const [value, bytes, ...decoded] of rows) {
        it(`writes ${show(value)} as ${shorten(bytes)}, and reads it`, () => {
          expect(toHex(encode(value, options))).toBe(hex(spell(bytes)));
          expect(decode(bytesOf(bytes), options)).toStrictEqual(decoded.length > 0 ? decoded[0] : value);
        });
      }
    },

    /** Rows of `[bytes, value]`. */
    reads(rows, options) {
      for (const [bytes, value] of rows) {
        it(`reads ${shorten(bytes)} as ${show(value)}`, () => {
          expect(decode(bytesOf(bytes), options)).toStrictEqual(value);
        });
      }
    },

    /** Rows of `[what, bytes, code, offset]`. The offset may be left out. */
    rejects(rows, options) {
      for (const [what, bytes, code, offset = expect.any(Number)] of rows) {
        it(`rejects ${what} as ${code}`, () => {
          const input = bytesOf(bytes);
          expect(caught(() => decode(input, options))).toMatchObject({ name: "DecodeError", code, offset });
        });
      }
    },

    /** Rows of `[value, code, path]`. The path is the root by default. */
    refuses(rows, options) {
      for (const [value, code, path = "$"] of rows) {
        it(`refuses ${show(value)} as ${code}`, () => {
          expect(caught(() => encode(value, options))).toMatchObject({ name: "EncodeError", code, path });
        });
      }
    },
  };
}

export function show(value) {
  return shorten(inspect(value, { breakLength: Infinity, compact: true, maxArrayLength: 4, maxStringLength: 12 }));
}

function shorten(text) {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
