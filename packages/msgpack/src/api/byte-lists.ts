import type { BytesLike } from "@binjson/core";

/** Bytes, which may also be listed as numbers. */
export type Bytes = BytesLike | ArrayLike<number>;

/** Where a stream's chunks come from. */
export type Source = ReadableStream<Bytes> | AsyncIterable<Bytes> | Iterable<Bytes>;

/** The bytes of an array-like object whose items are all from 0 to 255. */
export function bytesOfList(source: unknown): Uint8Array | undefined {
  const list = source as ArrayLike<unknown> | null;
  if (typeof list !== "object" || !Number.isInteger(list?.length) || list === null) return undefined;
  const bytes: number[] = [];
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (typeof item !== "number" || (item & 0xff) !== item) return undefined;
    bytes.push(item);
  }
  return new Uint8Array(bytes);
}
