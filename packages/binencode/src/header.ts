import type { DecodeError } from "@binjson/core";
import type { Input, Output } from "@binjson/core/internal";
import { componentOf, HEADER_SIZE, Tag, tagOf, typeOf } from "./tags.ts";

/** Reads and checks a header. `lastCount` then gives its count. */
export function readHeader(input: Input): Tag {
  const { view } = input;
  const start = input.take(HEADER_SIZE);
  const type = view.getInt32(start);
  const component = view.getInt32(start + 4);
  const tag = tagOf(type, component);
  if ((type | component) >>> 4 === 0 && allowsCount(tag, view.getInt32(start + 8))) return tag;
  throw unexpectedHeader(input, "a value");
}

/** Reads the header of a key, and returns the key's size. */
export function readKeyHeader(input: Input): number {
  if (readHeader(input) !== Tag.String) throw unexpectedHeader(input, "a key");
  return lastCount(input);
}

/** The count of the header that was just read. */
export function lastCount(input: Input): number {
  return input.view.getInt32(input.offset - 4);
}

function allowsCount(tag: Tag, count: number): boolean {
  if (tag === Tag.String || tag === Tag.Object || tag === Tag.Array || tag === Tag.Char) return count >= 0;
  if (tag === Tag.Null) return count === 0;
  return count === 1 && (tag <= Tag.Float64 || tag === Tag.Date);
}

function unexpectedHeader(input: Input, expected: string): DecodeError {
  const start = input.offset - HEADER_SIZE;
  const [type, component, count] = [0, 4, 8].map((at) => input.view.getInt32(start + at));
  const found = `type ${type}, component ${component} and count ${count}`;
  return input.error("invalid", `expected ${expected} but found ${found}`, start);
}

/** The bytes after the header of a value that is no container. */
export function dataSize(tag: Tag, count: number): number {
  switch (tag) {
    case Tag.Int32:
    case Tag.Uint32:
    case Tag.Float32:
      return 4;
    case Tag.Int64:
    case Tag.Uint64:
    case Tag.Float64:
    case Tag.Date:
      return 8;
    default:
      return count;
  }
}

/** Writes a header and steps over `size` bytes of data. Returns where the data starts. */
export function writeHeader(output: Output, tag: Tag, count: number, size: number): number {
  const start = output.claim(HEADER_SIZE + size);
  const { view } = output;
  view.setInt32(start, typeOf(tag));
  view.setInt32(start + 4, componentOf(tag));
  view.setInt32(start + 8, count);
  return start + HEADER_SIZE;
}

/** Changes the count of the header before `bodyStart`. */
export function recount(output: Output, bodyStart: number, count: number): void {
  output.view.setInt32(bodyStart - 4, count);
}
