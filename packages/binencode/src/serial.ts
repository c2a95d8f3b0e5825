import type { BytesLike } from "@binjson/core";
import { decodeFirstWith } from "@binjson/core/internal";
import { requireBinary } from "./bin.ts";
import type { Binary } from "./binary.ts";
import { BinaryBuffer, isBinaryBuffer } from "./binary-buffer.ts";
import { BinaryDecoder, type BinaryLimits } from "./binary-reader.ts";
import { decode, encode } from "./codec.ts";

/** Turns `Binary` values into bytes and back. */
export const serial = {
  /** Appends to `out` or to a new buffer, and returns that. The cursor stays, so values are read in their order. */
  encode(binary: Binary, out?: BinaryBuffer | null, options?: { maxDepth?: number }): BinaryBuffer {
    requireBinary(binary);
    const bytes = encode(binary, options && { maxDepth: options.maxDepth });
    if (out === undefined || out === null) return new BinaryBuffer(bytes);
    if (!isBinaryBuffer(out)) throw new TypeError("binencode: serial.encode can append only to a BinaryBuffer");
    out.with(() => {
      out.setCursor(out.data.length);
      out.write(bytes);
    });
    return out;
  },

  /** Reads the value at a buffer's cursor and steps over it, or reads plain bytes that hold exactly one value. */
  decode(source: BinaryBuffer | BytesLike, limits?: BinaryLimits): Binary {
    if (!isBinaryBuffer(source)) return new BinaryDecoder(limits).decode(source);
    const { data, cursor } = source;
    const { value, rest } = decodeFirstWith(() => new BinaryDecoder(limits, cursor))(data.subarray(cursor));
    source.cursor = data.length - rest.length;
    return value as Binary;
  },

  /** The plain value. A 64-bit integer is always a bigint. */
  toJS(binary: Binary): unknown {
    requireBinary(binary);
    // The value is in memory already, so a limit would guard nothing.
    const maxDepth = Number.POSITIVE_INFINITY;
    return decode(encode(binary, { maxDepth }), { maxDepth, int64: "bigint" });
  },
};
