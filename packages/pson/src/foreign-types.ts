// The types of Long.js, ByteBuffer.js and Node, known by their shape so that any version or copy of them serves.
import type { BytesLike } from "@binjson/core";
import { asBytes, type Fields, type NodeBuffer } from "@binjson/core/internal";

interface LongLike {
  low: number;
  high: number;
  unsigned: boolean;
}

/** A ByteBuffer of ByteBuffer.js, or anything of its shape. */
export type ByteBufferLike =
  { buffer: BytesLike; offset: number; limit: number } | { toArrayBuffer(): BytesLike } | { toBuffer(): BytesLike };

export interface Appendable {
  append(bytes: NodeBuffer): unknown;
}

const LONG_FIELDS = ["low", "high", "unsigned", "__isLong__"];

/** Plain data with these keys is no Long, and neither is an object with further data that would be lost. */
export function isLong(value: object): value is LongLike {
  const fields = value as Fields;
  if (!isWord(fields.low) || !isWord(fields.high) || typeof fields.unsigned !== "boolean") return false;
  const keys = Object.keys(fields);
  const data = keys.filter((key) => typeof fields[key] !== "function");
  return (data.length < keys.length || isInstance(value)) && data.every((key) => LONG_FIELDS.includes(key));
}

export function longValue({ low, high, unsigned }: LongLike): bigint {
  return (BigInt(unsigned ? high >>> 0 : high | 0) << 32n) | BigInt(low >>> 0);
}

function isWord(value: unknown): boolean {
  return typeof value === "number" && (value === (value | 0) || value === value >>> 0);
}

/** False for an object literal of any realm. */
function isInstance(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/** Inside a message it takes both the fields and a method, since data may have either. */
export function isByteBuffer(value: object): boolean {
  return converterOf(value) !== undefined && windowOf(value) !== undefined;
}

/** The bytes between a ByteBuffer's offset and its limit. Anything else gives `undefined`. */
export function remainingBytes(source: unknown): Uint8Array | undefined {
  if (typeof source !== "object" || source === null || ArrayBuffer.isView(source)) return undefined;
  return windowOf(source) ?? asBytes(converterOf(source)?.call(source));
}

/** Whether reading should move the source's offset. */
export function isCursor(source: object): source is { skip(size: number): unknown } {
  return typeof (source as Fields).skip === "function";
}

function windowOf({
  buffer,
  offset,
  limit,
}: {
  buffer?: unknown;
  offset?: unknown;
  limit?: unknown;
}): Uint8Array | undefined {
  if (!isIndex(offset) || !isIndex(limit) || offset > limit) return undefined;
  const bytes = asBytes(buffer);
  return bytes && limit <= bytes.length ? bytes.subarray(offset, limit) : undefined;
}

function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

function converterOf(value: object): (() => unknown) | undefined {
  const convert = (value as Fields).toBuffer ?? (value as Fields).toArrayBuffer;
  return typeof convert === "function" ? (convert as () => unknown) : undefined;
}
