import { DecodeError, EncodeError } from "@binjson/core";
import { expect } from "vitest";
import { caught } from "../kit/errors.ts";

export const utf8 = (text) => new TextEncoder().encode(text);
export const range = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index));

const HEX_PAIRS = range(256, (byte) => byte.toString(16).padStart(2, "0"));

export function hex(bytes) {
  let text = "";
  for (const byte of bytes) text += HEX_PAIRS[byte];
  return text;
}

/**
 * A value as text that differs whenever the value does. `toStrictEqual` ignores key order, and is misled by a key
 * named `constructor`.
 */
export function spell(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  switch (Object.getPrototypeOf(value)) {
    case Object.prototype:
      return `{${Object.entries(value).map(([key, item]) => `${spell(key)}:${spell(item)}`)}}`;
    case Array.prototype:
      return `[${range(value.length, (index) => (index in value ? spell(value[index]) : "hole"))}]`;
    case Uint8Array.prototype:
      return `bytes(${hex(value)})`;
    case Date.prototype:
      return `Date(${value.getTime()})`;
    case RegExp.prototype:
      return String(value);
    case Map.prototype:
      return `Map${spell([...value])}`;
    default:
      throw new Error(`${Object.prototype.toString.call(value)} has an unexpected prototype`);
  }
}

export function expectSame(actual, expected) {
  expect(spell(actual)).toBe(spell(expected));
}

export function roundTrip({ module }, value, decodeOptions?) {
  return module.decode(module.encode(value), decodeOptions);
}

export function expectRoundTrip(format, value, expected = value) {
  expectSame(roundTrip(format, value), expected);
}

export function encodeError(action) {
  const error = caught(action);
  expect(error).toBeInstanceOf(EncodeError);
  return error;
}

export function decodeError(action) {
  const error = caught(action);
  expect(error).toBeInstanceOf(DecodeError);
  return error;
}

export function expectRefused({ module }, value, code, path, options?) {
  const error = encodeError(() => module.encode(value, options));
  expect({ code: error.code, path: error.path }).toEqual({ code, path });
}

/** For a value that comes back with a null at `path`, or is refused there by a format that has none. */
export function expectNullAt(format, path, value, expected, options?) {
  if (format.hasNull) expectSame(format.module.decode(format.module.encode(value, options)), expected);
  else expectRefused(format, value, "unsupported", path, options);
}

export function concat(...parts) {
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** Where `part` first stands in `bytes`, or -1. */
export function indexOfBytes(bytes, part) {
  return bytes.findIndex((_, start) => part.every((byte, index) => bytes[start + index] === byte));
}

/** `levels` containers around a number. */
export function nested(levels, wrap = (inner): unknown => [inner]) {
  let value: unknown = 7;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

/** A message whose value has these bytes. */
export function messageOf(format, ...parts) {
  const value = concat(...parts);
  return concat(format.header?.(value.length) ?? format.preamble, value);
}

/** Where the value starts in a short message. */
export const startOf = (format) => messageOf(format).length;

/** A number's item, without what comes before it in a message. */
export function itemOf(format, number) {
  return format.module.encode(number).subarray(startOf(format));
}

/** Arrays within arrays around `body`. `lengthOf` gets the bytes that follow a header, and gives what it declares. */
export function nestedArrayBytes(format, levels, body, lengthOf) {
  const parts = [body];
  for (let size = body.length; parts.length <= levels; size += parts.at(-1).length) {
    parts.push(format.arrayHeader(lengthOf(size)));
  }
  return messageOf(format, parts.slice(1).reverse().flat(), body);
}

/** A thousand array headers that each claim all the rest of a megabyte. */
export function greedyHeaders(format) {
  const item = itemOf(format, 1);
  const body = new Uint8Array(1_000_000).map((_, index) => item[index % item.length]);
  return nestedArrayBytes(format, 1000, body, (size) => size);
}

/** Cuts bytes into chunks whose sizes take turns. */
export function chunksOf(bytes, ...sizes) {
  const chunks = [];
  for (let offset = 0; offset < bytes.length; offset += chunks.at(-1).length) {
    chunks.push(bytes.subarray(offset, offset + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

/** All that an async iterable yields, and the error that ended it, if any. */
export async function collect(source) {
  const values = [];
  try {
    for await (const value of source) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}
