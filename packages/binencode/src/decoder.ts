import { BaseDecoder, dateAt, type ReadShape, read64 } from "@binjson/core/internal";
import { CountedReader } from "@binjson/core/internal/loops";
import { lastCount, readHeader, readKeyHeader } from "./header.ts";
import type { DecodeOptions } from "./options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

/** Reads binencode messages, with its options fixed. */
export class Decoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    super(() => new Reader(FORMAT, options));
  }
}

class Reader extends CountedReader {
  protected readValue(depth: number, parent: ReadShape): unknown {
    const { input } = this;
    const tag = readHeader(input);
    switch (tag) {
      case Tag.String:
      case Tag.Char:
        return this.text.read(lastCount(input));
      case Tag.Int32:
        return input.readI32(IS_LITTLE_ENDIAN);
      case Tag.Object:
        return this.readObject(lastCount(input), depth, parent);
      case Tag.Array:
        return this.readArray(lastCount(input), depth, parent);
      case Tag.Float64:
        return input.readF64(IS_LITTLE_ENDIAN);
      case Tag.Float32:
        return input.readF32(IS_LITTLE_ENDIAN);
      case Tag.Bool:
        return input.readU8() !== 0;
      case Tag.Null:
        return null;
      case Tag.Byte:
        return input.readU8();
      case Tag.Uint32:
        return input.readU32(IS_LITTLE_ENDIAN);
      case Tag.Int64:
      case Tag.Uint64:
        return this.asInt64(read64(input, tag === Tag.Int64, IS_LITTLE_ENDIAN));
      case Tag.Date:
        return dateAt(input, input.readF64(IS_LITTLE_ENDIAN));
    }
  }

  protected readKey(shape: ReadShape): ReadShape {
    const { input, text } = this;
    const start = input.offset;
    return this.learnKey(shape, text.require(text.read(readKeyHeader(input))), start);
  }
}
