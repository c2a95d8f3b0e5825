import { recognizeCopies } from "./copies.ts";

/**
 * A number that MessagePack and UBJSON write as a float of this width, even when it is whole, for readers in typed
 * languages. JSON and the other formats write its value.
 *
 * @example encode({ ratio: new Float(1) }) // 1.0, and not 1
 */
export class Float {
  static {
    recognizeCopies(Float, "Float");
  }

  readonly value: number;
  readonly bits: 32 | 64;

  /**
   * With 32 bits, the value is rounded to fit.
   * @throws {TypeError} if the value is no number, or the bits are neither 32 nor 64
   */
  constructor(value: number, bits: 32 | 64 = 64) {
    if (typeof value !== "number" || (bits !== 32 && bits !== 64)) {
      throw new TypeError("a Float takes a number, and 32 or 64 bits");
    }
    this.value = bits === 32 ? Math.fround(value) : value;
    this.bits = bits;
  }

  valueOf(): number {
    return this.value;
  }

  toString(): string {
    return String(this.value);
  }

  toJSON(): number {
    return this.value;
  }
}

/** An option of the encoders, for `convert`: every format then writes a `Float` as a float, even a whole one. */
export const KEEP_FLOATS: unique symbol = /* @__PURE__ */ Symbol.for("binjson.keepFloats");

export type KeepsFloats = { [KEEP_FLOATS]?: boolean };
