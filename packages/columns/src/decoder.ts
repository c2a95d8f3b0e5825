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
    let value: unknown;
    let rest: Uint8Array | undefined;
    try {
      value = super.decode(bytes);
    } catch (error) {
      if (!(error instanceof DecodeError && error.value instanceof Run)) throw error;
      [value, rest] = [error.value, error.rest];
    }
    if (!(value instanceof Run)) return value;
    rest ??= new Uint8Array(0);
    const offset = (asBytes(bytes) as Uint8Array).length - rest.length;
    const message = `columns: a run of ${value.values.length} values ends at byte ${offset}; use decodeMulti to read it all`;
    throw new DecodeError("trailing", message, offset, { value: value.values[0], rest });
  }

  override *decodeMulti(bytes: BytesLike): Generator<unknown, void, undefined> {
    for (const value of super.decodeMulti(bytes)) yield* value instanceof Run ? value.values : [value];
  }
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
