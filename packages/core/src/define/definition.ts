import type { DecodeOptions, EncodeOptions } from "../base/options.ts";
import type { ByteReader } from "../cursors/byte-reader.ts";
import type { ByteWriter } from "../cursors/byte-writer.ts";

/** A format of your own, for `defineCodec`. Its functions must not be async. */
export interface CodecDefinition<Value> {
  /** Starts each error message, and names the format's row in a comparison. */
  readonly name: string;
  /** Writes one value. The writer starts empty, and is yours for the time of the call. */
  write(writer: ByteWriter, value: Value): void;
  /** Reads one value, to its last byte. The reader holds that value's bytes and no others. */
  read(reader: ByteReader): Value;
  /**
   * The length of the value that starts at `bytes[0]`, or `undefined` if more bytes are needed to tell. There is at least
   * one byte, and other values may follow. Without this function, each value is preceded by its length as a varint.
   */
  size?(bytes: Uint8Array): number | bigint | undefined;
}

/** The options with which a defined codec writes. */
export type DefinedEncodeOptions = Pick<EncodeOptions, "replacer">;

/** The options with which a defined codec reads. The lengths limit each `readUtf8` and `readBytes`. */
export type DefinedDecodeOptions = Pick<DecodeOptions, "reviver" | "maxStrLength" | "maxBinLength">;
