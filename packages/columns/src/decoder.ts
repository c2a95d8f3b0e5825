import { type BytesLike, DecodeError, type Hook } from "@binjson/core";
import { applyReviver, asBytes, BaseDecoder, hookOption, Run } from "@binjson/core/internal";
import { enterBody, leaveBody } from "@binjson/core/internal/loops";
import type { DecodeOptions } from "./options.ts";
import { ColumnReader } from "./read/assemble.ts";
import { readHeader } from "./read/header.ts";
import { Layout } from "./tags.ts";

/** Reads blocks, with its options fixed. */
export class Decoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    const reviver = hookOption("reviver", options.reviver);
    const own = { ...options, reviver: reviver && forRunsToo(reviver) };
    super(() => new Reader(own));
  }

  /** Reads exactly one value. A run of several is refused as `trailing`. */
  override decode(bytes: BytesLike): unknown {
    try {
      const value = super.decode(bytes);
      if (value instanceof Run) throw severalValues(value, bytes, new Uint8Array(0));
      return value;
    } catch (error) {
      const { value, rest } = Object(error);
      throw value instanceof Run ? severalValues(value, bytes, rest) : error;
    }
  }

  override *decodeMulti(bytes: BytesLike): Generator<unknown, void, undefined> {
    for (const value of super.decodeMulti(bytes)) yield* value instanceof Run ? value.values : [value];
  }
}

export function severalValues({ values }: Run, bytes: BytesLike, rest: Uint8Array): DecodeError {
  const offset = (asBytes(bytes) as Uint8Array).length - rest.length;
  const message = `columns: a run of ${values.length} values ends at byte ${offset}; use decodeMulti to read it all`;
  return new DecodeError("trailing", message, offset, { value: values[0], rest });
}

function forRunsToo(reviver: Hook): Hook {
  return function (key, value) {
    if (!(value instanceof Run)) return reviver.call(this, key, value);
    return new Run(value.values.map((each) => applyReviver(each, reviver)));
  };
}

export class Reader extends ColumnReader {
  readMessage(): unknown {
    const { input } = this;
    const { layout, size } = readHeader(input);
    const outerEnd = enterBody(input, size);
    this.limits.beginMessage();
    const values = layout === Layout.Item ? [this.readItem(0)] : this.readColumns(size);
    if (input.offset < input.end) throw input.error("invalid", "the block goes on after its value");
    leaveBody(input, outerEnd);
    return values.length === 1 ? values[0] : new Run(values);
  }
}
