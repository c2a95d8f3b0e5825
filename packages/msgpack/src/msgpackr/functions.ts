/// <reference types="node" />

import type { BytesLike } from "@binjson/core";
import type { Any } from "@binjson/core/internal";
import type { Options } from "./options.ts";
import { ChunkUnpackr, type ForEach, Packr, type UnpackOptions, Unpackr } from "./packr.ts";

let plain: Packr | undefined;

function plainPackr(): Packr {
  plain ??= new Packr({ useRecords: false });
  return plain;
}

/** Writes a value without records. */
export function pack(value: unknown, flags?: number): Buffer {
  return plainPackr().pack(value, flags);
}

/** Reads exactly one value, and its maps as objects. */
export function unpack<Value = Any>(bytes: BytesLike, options?: UnpackOptions): Value {
  return plainPackr().unpack(bytes, options);
}

/** Reads values that are laid end to end, and their maps as objects. */
export function unpackMultiple<Value = Any>(bytes: BytesLike): Value[];
export function unpackMultiple<Value = Any>(bytes: BytesLike, forEach: ForEach<Value>): void;
export function unpackMultiple<Value>(bytes: BytesLike, forEach?: ForEach<Value>): unknown {
  return plainPackr().unpackMultiple(bytes, forEach as ForEach<Value>);
}

/** Has nothing to do, since no decoder holds on to its input. */
export function clearSource(): void {}

/** Gives one message for each value. */
export function encodeIter(values: Iterable<unknown>, options?: Options): Generator<Buffer>;
export function encodeIter(values: AsyncIterable<unknown>, options?: Options): AsyncGenerator<Buffer>;
export function encodeIter(values: Source, options?: Options): unknown {
  const packr = new Packr(options);
  return convertEach(values, (value) => [packr.pack(value)]);
}

/** Gives the values of bytes that come in any chunking. */
export function decodeIter<Value = Any>(chunks: Iterable<BytesLike>, options?: Options): Generator<Value>;
export function decodeIter<Value = Any>(chunks: AsyncIterable<BytesLike>, options?: Options): AsyncGenerator<Value>;
export function decodeIter(chunks: Source, options?: Options): unknown {
  const reader = new ChunkUnpackr(new Unpackr(options));
  return convertEach(
    chunks,
    (chunk) => reader.read(chunk),
    () => reader.end(),
  );
}

type Source = Iterable<unknown> | AsyncIterable<unknown>;

function convertEach(source: Source, convert: (input: unknown) => Iterable<unknown>, end?: () => void): unknown {
  function* now(inputs: Iterable<unknown>): Generator<unknown> {
    for (const input of inputs) yield* convert(input);
    end?.();
  }
  async function* later(inputs: AsyncIterable<unknown>): AsyncGenerator<unknown> {
    for await (const input of inputs) yield* convert(input);
    end?.();
  }
  if (typeof source === "object" && source !== null) {
    if (Symbol.iterator in source) return now(source);
    if (Symbol.asyncIterator in source) return later(source);
  }
  throw new TypeError("the first argument must be an iterable or an async iterable");
}
