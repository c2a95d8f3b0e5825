import type { BytesLike } from "@binjson/core";
import { BaseDecoder, dateAt, ValueReader } from "@binjson/core/internal";
import { type Binary, binaryOf } from "./binary.ts";
import { BinaryBuffer } from "./binary-buffer.ts";
import { dataSize, lastCount, readHeader, readKeyHeader } from "./header.ts";
import type { DecodeOptions } from "./options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

export type BinaryLimits = Pick<DecodeOptions, "maxDepth" | "maxStrLength" | "maxArrayLength" | "maxMapLength">;

/** Reads messages as `Binary` values, which keep each item's type. Errors count bytes from `origin`. */
export class BinaryDecoder extends BaseDecoder {
  constructor({ maxDepth, maxStrLength, maxArrayLength, maxMapLength }: BinaryLimits = {}, origin = 0) {
    super(() => {
      const reader = new BinaryReader(FORMAT, { maxDepth, maxStrLength, maxArrayLength, maxMapLength });
      reader.input.origin = origin;
      return reader;
    });
  }

  override decode(bytes: BytesLike): Binary {
    return super.decode(bytes) as Binary;
  }
}

class BinaryReader extends ValueReader {
  readMessage(depth = 0): Binary {
    const { input } = this;
    const tag = readHeader(input);
    const count = lastCount(input);
    if (tag === Tag.Array) return binaryOf(tag, count, this.readItems(count, depth));
    if (tag === Tag.Object) {
      const fields = this.readFields(count, depth);
      return binaryOf(tag, fields.size, fields);
    }
    const start = input.offset;
    // Text and dates are read only to check them.
    if (tag === Tag.String || tag === Tag.Char) this.text.read(count);
    else if (tag === Tag.Date) dateAt(input, input.readF64(IS_LITTLE_ENDIAN));
    else input.take(dataSize(tag, count));
    return binaryOf(tag, count, new BinaryBuffer(input.bytes.slice(start, input.offset)));
  }

  private readItems(count: number, depth: number): Binary[] {
    this.limits.enterArray(count, depth);
    const items: Binary[] = [];
    while (items.length < count) items.push(this.readMessage(depth + 1));
    return items;
  }

  private readFields(count: number, depth: number): Map<string, Binary> {
    const { input, text } = this;
    this.limits.enterMap(count, depth);
    const fields = new Map<string, Binary>();
    for (let left = count; left > 0; left--) {
      fields.set(text.require(text.read(readKeyHeader(input))), this.readMessage(depth + 1));
    }
    return fields;
  }
}
